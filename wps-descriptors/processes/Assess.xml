<?xml version="1.0" encoding="UTF-8"?>
<wps:ProcessDescriptions xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink" service="WPS" version="1.0.0" xml:lang="en">
  <ProcessDescription wps:processVersion="0.3.0" statusSupported="true" storeSupported="true">
    <ows:Identifier>sweep:Assess</ows:Identifier>
    <ows:Title>Assess a search</ows:Title>
    <ows:Abstract>Finds what the tracks that were really walked have covered: the probability of detection as bands, the gaps below the promise, and the mean.</ows:Abstract>
    <DataInputs>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>area</ows:Identifier>
        <ows:Title>Search area</ows:Title>
        <ows:Abstract>Polygon layer of the ground to search. Give this or areaWkt.</ows:Abstract>
        <ComplexData>
          <Default>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
          </Default>
          <Supported>
            <Format>
              <MimeType>text/xml</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.1</MimeType>
            </Format>
            <Format>
              <MimeType>application/json</MimeType>
            </Format>
          </Supported>
        </ComplexData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>areaWkt</ows:Identifier>
        <ows:Title>Search area as text</ows:Title>
        <ows:Abstract>The area as EWKT, such as SRID=4326;POLYGON((...)), or as WKT together with inputCrs.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1000">
        <ows:Identifier>obstacles</ows:Identifier>
        <ows:Title>Obstacles</ows:Title>
        <ows:Abstract>Layer of ground that cannot be entered, flown over or seen across. May be repeated. Lines and points take their width from clearance.</ows:Abstract>
        <ComplexData>
          <Default>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
          </Default>
          <Supported>
            <Format>
              <MimeType>text/xml</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.1</MimeType>
            </Format>
            <Format>
              <MimeType>application/json</MimeType>
            </Format>
          </Supported>
        </ComplexData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>edge</ows:Identifier>
        <ows:Title>Edge of the area</ows:Title>
        <ows:Abstract>Whether the area is walled in. A team's tracks and sight cross an open edge, and only obstacles stop them. One of wall, open. Default: wall.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AllowedValues>
            <ows:Value>wall</ows:Value>
            <ows:Value>open</ows:Value>
          </ows:AllowedValues>
          <DefaultValue>wall</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>unreachable</ows:Identifier>
        <ows:Title>Ground with no way to it</ows:Title>
        <ows:Abstract>A team hops to courtyards and islands by transfers, or skips all but the piece that holds the base, or else the largest. One of transfer, skip. Default: transfer.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AllowedValues>
            <ows:Value>transfer</ows:Value>
            <ows:Value>skip</ows:Value>
          </ows:AllowedValues>
          <DefaultValue>transfer</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1000">
        <ows:Identifier>zones</ows:Identifier>
        <ows:Title>Zones</ows:Title>
        <ows:Abstract>Polygon layer of ground that is harder for a team to search or cross, with the attributes widthFactor and speedFactor, or a kind from zoneTable. May be repeated. Where features overlap, the later one counts.</ows:Abstract>
        <ComplexData>
          <Default>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
          </Default>
          <Supported>
            <Format>
              <MimeType>text/xml</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.1</MimeType>
            </Format>
            <Format>
              <MimeType>application/json</MimeType>
            </Format>
          </Supported>
        </ComplexData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>zoneTable</ows:Identifier>
        <ows:Title>Factors for kinds of zone</ows:Title>
        <ows:Abstract>Comma-separated entries of kind:widthFactor:speedFactor, which multiply the sweep width and the speed. The form is wood:0.5:0.6,scrub:0.35:0.5; take the figures from your own trials.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1000">
        <ows:Identifier>elevation</ows:Identifier>
        <ows:Title>Heights</ows:Title>
        <ows:Abstract>Raster of the ground's height, in any CRS. May be repeated, as tiles. A team is then timed by slope, and missions follow the terrain.</ows:Abstract>
        <ComplexData>
          <Default>
            <Format>
              <MimeType>image/tiff</MimeType>
              <Encoding>base64</Encoding>
            </Format>
          </Default>
          <Supported>
            <Format>
              <MimeType>image/tiff</MimeType>
              <Encoding>base64</Encoding>
            </Format>
            <Format>
              <MimeType>application/arcgrid</MimeType>
            </Format>
          </Supported>
        </ComplexData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>maxSlope</ows:Identifier>
        <ows:Title>Steepest slope (degrees)</ows:Title>
        <ows:Abstract>Steeper ground is an obstacle to a team, and is reported as unswept. It needs elevation. A unit may follow: deg.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1000">
        <ows:Identifier>likelihood</ows:Identifier>
        <ows:Title>Likelihood</ows:Title>
        <ows:Abstract>Polygon layer of where the subject may be, each with its share in the attribute poa. May be repeated. A team takes the likeliest ground first; with timeLimit, only that.</ows:Abstract>
        <ComplexData>
          <Default>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
          </Default>
          <Supported>
            <Format>
              <MimeType>text/xml</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.1</MimeType>
            </Format>
            <Format>
              <MimeType>application/json</MimeType>
            </Format>
          </Supported>
        </ComplexData>
      </Input>
      <Input minOccurs="0" maxOccurs="1000">
        <ows:Identifier>likelihoodGrid</ows:Identifier>
        <ows:Title>Likelihood as a raster</ows:Title>
        <ows:Abstract>Raster of how likely the subject is in each place, in any CRS and on any scale. May be repeated, as tiles.</ows:Abstract>
        <ComplexData>
          <Default>
            <Format>
              <MimeType>image/tiff</MimeType>
              <Encoding>base64</Encoding>
            </Format>
          </Default>
          <Supported>
            <Format>
              <MimeType>image/tiff</MimeType>
              <Encoding>base64</Encoding>
            </Format>
            <Format>
              <MimeType>application/arcgrid</MimeType>
            </Format>
          </Supported>
        </ComplexData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>distances</ows:Identifier>
        <ows:Title>Distances from the point last seen</ows:Title>
        <ows:Abstract>Rings round center, as the share of subjects found within each distance, such as 0.25:600,0.5:1.8km,75%:3.2km. They multiply with any other likelihood.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>center</ows:Identifier>
        <ows:Title>Centre</ows:Title>
        <ows:Abstract>The point last seen, for distances; or the centre of a circular or radial sweep: x,y or POINT(x y) in the CRS of the area, SRID=n;POINT(x y), latitude and longitude such as N47 18.240 E11 30.300, or UTM or MGRS such as 32T PT 89356 41991. Default: the centroid of the area.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>sensor</ows:Identifier>
        <ows:Title>Sensor</ows:Title>
        <ows:Abstract>How the probability of detection falls with distance. One of exponential, disc, gaussian, inverse_cube, table. Default: exponential.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AllowedValues>
            <ows:Value>exponential</ows:Value>
            <ows:Value>disc</ows:Value>
            <ows:Value>gaussian</ows:Value>
            <ows:Value>inverse_cube</ows:Value>
            <ows:Value>table</ows:Value>
          </ows:AllowedValues>
          <DefaultValue>exponential</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>sweepWidth</ows:Identifier>
        <ows:Title>Sweep width (m)</ows:Title>
        <ows:Abstract>Effective sweep width of one robot, in metres. Give this, decay or sensorTable. A unit may follow: m, km, ft, yd, mi or nmi.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>decay</ows:Identifier>
        <ows:Title>Decay (per m)</ows:Title>
        <ows:Abstract>Decay of the exponential sensor, per metre: 2 divided by the sweep width.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>sensorTable</ows:Identifier>
        <ows:Title>Sensor table</ows:Title>
        <ows:Abstract>Measured pairs of distance in metres and probability, such as 0:0.95,20:0.8,60:0.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>positionError</ows:Identifier>
        <ows:Title>Position error (m)</ows:Title>
        <ows:Abstract>The promise holds although every robot strays this far from its track. 0 assumes perfect navigation. A unit may follow: m, km, ft, yd, mi or nmi. Default: 0.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
          <DefaultValue>0</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>probability</ows:Identifier>
        <ows:Title>Probability of detection</ows:Title>
        <ows:Abstract>The probability promised at the worst point: above 0 and at most 1. A unit may follow: %. Default: 0.8.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
          <DefaultValue>0.8</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>base</ows:Identifier>
        <ows:Title>Base</ows:Title>
        <ows:Abstract>Where each sortie of a team starts and ends, in any form that center takes. Default: robots start and end anywhere.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1000">
        <ows:Identifier>walked</ows:Identifier>
        <ows:Title>Walked tracks</ows:Title>
        <ows:Abstract>Layer of the tracks already searched. May be repeated. The attribute sweepWidth of a track overrides the parameter. A team plan then searches only what is still short.</ows:Abstract>
        <ComplexData>
          <Default>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
          </Default>
          <Supported>
            <Format>
              <MimeType>text/xml</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.1</MimeType>
            </Format>
            <Format>
              <MimeType>application/json</MimeType>
            </Format>
          </Supported>
        </ComplexData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>maxSpeed</ows:Identifier>
        <ows:Title>Fastest searching (m/s)</ows:Title>
        <ows:Abstract>A timed stretch of a walked track that is faster than this does not count. Default: 3 m/s, or 1.5 times speed if that is more. A unit may follow: m/s, km/h, mph, kn or ft/s.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>clearance</ows:Identifier>
        <ows:Title>Clearance (m)</ows:Title>
        <ows:Abstract>Metres to grow obstacles by. It gives lines and points their width. A unit may follow: m, km, ft, yd, mi or nmi. Default: 0.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
          <DefaultValue>0</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>minGap</ows:Identifier>
        <ows:Title>Narrowest gap (m)</ows:Title>
        <ows:Abstract>Leave out passages and pockets narrower than this many metres, and report them as unswept. A team plan leaves out such gaps between walked tracks too. A unit may follow: m, km, ft, yd, mi or nmi. Default: 0.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
          <DefaultValue>0</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>speed</ows:Identifier>
        <ows:Title>Speed (m/s)</ows:Title>
        <ows:Abstract>Top speed of a robot, in metres per second. A unit may follow: m/s, km/h, mph, kn or ft/s. Default: 1.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
          <DefaultValue>1</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>inputCrs</ows:Identifier>
        <ows:Title>Input CRS</ows:Title>
        <ows:Abstract>The CRS of every input layer, whatever the layer claims: a code such as EPSG:32632, or WKT.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>workingCrs</ows:Identifier>
        <ows:Title>Working CRS</ows:Title>
        <ows:Abstract>The projected CRS, in metres, to plan in. Default: that of the area if it gives true metres, else a local projection.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>outputCrs</ows:Identifier>
        <ows:Title>Output CRS</ows:Title>
        <ows:Abstract>The CRS of the results. Default: that of the area.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
    </DataInputs>
    <ProcessOutputs>
      <Output>
        <ows:Identifier>coverage</ows:Identifier>
        <ows:Title>Coverage</ows:Title>
        <ows:Abstract>Polygons that tile the free space by band of detection.</ows:Abstract>
        <ComplexOutput>
          <Default>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
          </Default>
          <Supported>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.1</MimeType>
            </Format>
            <Format>
              <MimeType>application/json</MimeType>
            </Format>
          </Supported>
        </ComplexOutput>
      </Output>
      <Output>
        <ows:Identifier>gaps</ows:Identifier>
        <ows:Title>Gaps</ows:Title>
        <ows:Abstract>The ground that has less than the probability.</ows:Abstract>
        <ComplexOutput>
          <Default>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
          </Default>
          <Supported>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.1</MimeType>
            </Format>
            <Format>
              <MimeType>application/json</MimeType>
            </Format>
          </Supported>
        </ComplexOutput>
      </Output>
      <Output>
        <ows:Identifier>summary</ows:Identifier>
        <ows:Title>Summary</ows:Title>
        <ows:Abstract>The figures and warnings, as JSON.</ows:Abstract>
        <LiteralOutput>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
        </LiteralOutput>
      </Output>
      <Output>
        <ows:Identifier>searched</ows:Identifier>
        <ows:Title>Searched tracks</ows:Title>
        <ows:Abstract>The parts of the walked tracks that count, without their wander.</ows:Abstract>
        <ComplexOutput>
          <Default>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
          </Default>
          <Supported>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.1</MimeType>
            </Format>
            <Format>
              <MimeType>application/json</MimeType>
            </Format>
          </Supported>
        </ComplexOutput>
      </Output>
      <Output>
        <ows:Identifier>unswept</ows:Identifier>
        <ows:Title>Unswept ground</ows:Title>
        <ows:Abstract>Ground left out on request, with the reason.</ows:Abstract>
        <ComplexOutput>
          <Default>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
          </Default>
          <Supported>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.1</MimeType>
            </Format>
            <Format>
              <MimeType>application/json</MimeType>
            </Format>
          </Supported>
        </ComplexOutput>
      </Output>
      <Output>
        <ows:Identifier>likelihood</ows:Identifier>
        <ows:Title>Likelihood</ows:Title>
        <ows:Abstract>Given a likelihood, where the subject now is, if not found.</ows:Abstract>
        <ComplexOutput>
          <Default>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
          </Default>
          <Supported>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.0</MimeType>
            </Format>
            <Format>
              <MimeType>text/xml; subtype=wfs-collection/1.1</MimeType>
            </Format>
            <Format>
              <MimeType>application/json</MimeType>
            </Format>
          </Supported>
        </ComplexOutput>
      </Output>
    </ProcessOutputs>
  </ProcessDescription>
</wps:ProcessDescriptions>
