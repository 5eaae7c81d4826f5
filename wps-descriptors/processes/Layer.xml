<?xml version="1.0" encoding="UTF-8"?>
<wps:ProcessDescriptions xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink" service="WPS" version="1.0.0" xml:lang="en">
  <ProcessDescription wps:processVersion="0.3.0" statusSupported="true" storeSupported="true">
    <ows:Identifier>sweep:Layer</ows:Identifier>
    <ows:Title>One layer of a sweep plan</ows:Title>
    <ows:Abstract>Plans a sweep and returns one layer: for raw output, chaining and SLD rendering transformations. Warnings go to the server log; sweep:Plan returns them.</ows:Abstract>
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
        <ows:Identifier>travel</ows:Identifier>
        <ows:Title>Travel</ows:Title>
        <ows:Abstract>How a team moves over the heights: slope slows walkers, and drones only by their rate of climb. One of foot, air. Default: foot.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AllowedValues>
            <ows:Value>foot</ows:Value>
            <ows:Value>air</ows:Value>
          </ows:AllowedValues>
          <DefaultValue>foot</DefaultValue>
        </LiteralData>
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
        <ows:Identifier>sweep</ows:Identifier>
        <ows:Title>Kind of sweep</ows:Title>
        <ows:Abstract>A straight line, a growing circle, a turning ray, or a line that moves through the drawn fronts. One of linear, circular, radial, fronts. Default: linear.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AllowedValues>
            <ows:Value>linear</ows:Value>
            <ows:Value>circular</ows:Value>
            <ows:Value>radial</ows:Value>
            <ows:Value>fronts</ows:Value>
          </ows:AllowedValues>
          <DefaultValue>linear</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>reverse</ows:Identifier>
        <ows:Title>Reverse the sweep</ows:Title>
        <ows:Abstract>Sweep the opposite way: backward, inward, anticlockwise, or from the last front. Default: false.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AllowedValues>
            <ows:Value>false</ows:Value>
            <ows:Value>true</ows:Value>
          </ows:AllowedValues>
          <DefaultValue>false</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>heading</ows:Identifier>
        <ows:Title>Heading (degrees, or best)</ows:Title>
        <ows:Abstract>Degrees clockwise from grid north: the way a linear sweep or a single front moves (default 90), or the first ray of a radial sweep (default 0). The word best tries all headings of a linear or radial sweep. In a team plan it is the direction of the lanes, which the planner chooses by default.</ows:Abstract>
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
        <ows:Identifier>fronts</ows:Identifier>
        <ows:Title>Drawn fronts</ows:Title>
        <ows:Abstract>Line layer with the stages of a fronts sweep, in file order or by an attribute named order.</ows:Abstract>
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
        <ows:Identifier>team</ows:Identifier>
        <ows:Title>Team (robots)</ows:Title>
        <ows:Abstract>The robots or searchers that you have. They share the lanes, keep the promise and end as early as they can.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>timeLimit</ows:Identifier>
        <ows:Title>Time limit (s)</ows:Title>
        <ows:Abstract>Without team, find the smallest team that ends in this time. With team, find the best probability that does or, given a likelihood, the best chance of a find. A unit may follow: s, min, h or d.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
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
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>endurance</ows:Identifier>
        <ows:Title>Endurance (s)</ows:Title>
        <ows:Abstract>The longest sortie, as a battery allows. It needs base. A unit may follow: s, min, h or d.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>turnaround</ows:Identifier>
        <ows:Title>Turnaround (s)</ows:Title>
        <ows:Abstract>The time at the base between two sorties of a robot. A unit may follow: s, min, h or d. Default: 0.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
          <DefaultValue>0</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>crew</ows:Identifier>
        <ows:Title>Crew (robots)</ows:Title>
        <ows:Abstract>How many of a team stay together, abreast in the open. team must be a multiple of it. Default: 1.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
          <DefaultValue>1</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>contact</ows:Identifier>
        <ows:Title>Contact (m)</ows:Title>
        <ows:Abstract>The farthest that a member of a crew may be from the next. Default: three lane spacings. A unit may follow: m, km, ft, yd, mi or nmi.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>resource</ows:Identifier>
        <ows:Title>Who searches</ows:Title>
        <ows:Abstract>What maps, sheets and exports call the robots. A pace or a shift that is too much for them gets a warning. One of robots, searchers, dogs, drones, boats. Default: robots.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AllowedValues>
            <ows:Value>robots</ows:Value>
            <ows:Value>searchers</ows:Value>
            <ows:Value>dogs</ows:Value>
            <ows:Value>drones</ows:Value>
            <ows:Value>boats</ows:Value>
          </ows:AllowedValues>
          <DefaultValue>robots</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>names</ows:Identifier>
        <ows:Title>Names</ows:Title>
        <ows:Abstract>Comma-separated names of the crews, or of those who go alone. Members may follow in brackets: Alpha (Ann, Bo), Bravo.</ows:Abstract>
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
        <ows:Identifier>robots</ows:Identifier>
        <ows:Title>Fixed fleet (robots)</ows:Title>
        <ows:Abstract>Find the highest probability that this many robots can promise all abreast, instead of the fewest robots.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>redeploy</ows:Identifier>
        <ows:Title>Redeploy robots</ows:Title>
        <ows:Abstract>Let a robot leave a dead end and rejoin the line: fewer robots, a longer search. Default: false.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AllowedValues>
            <ows:Value>false</ows:Value>
            <ows:Value>true</ows:Value>
          </ows:AllowedValues>
          <DefaultValue>false</DefaultValue>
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
        <ows:Identifier>startTime</ows:Identifier>
        <ows:Title>Start time</ows:Title>
        <ows:Abstract>When the search starts, in ISO 8601, such as 2030-06-01T08:00:00+02:00.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>frontiers</ows:Identifier>
        <ows:Title>Frontiers to draw</ows:Title>
        <ows:Abstract>How many evenly spaced frontiers to draw. Default: 20.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
          <DefaultValue>20</DefaultValue>
        </LiteralData>
      </Input>
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>at</ows:Identifier>
        <ows:Title>Draw frontiers at</ows:Title>
        <ows:Abstract>Comma-separated progress values at which to draw frontiers instead: metres for a linear or circular sweep, degrees for a radial one, the number of the front from 0 for fronts.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AnyValue/>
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
      <Input minOccurs="0" maxOccurs="1">
        <ows:Identifier>layer</ows:Identifier>
        <ows:Title>Layer</ows:Title>
        <ows:Abstract>The layer to return. One of tracks, frontiers, positions, cells, unswept, waypoints, assignments, likelihood. Default: tracks.</ows:Abstract>
        <LiteralData>
          <ows:DataType ows:reference="http://www.w3.org/TR/xmlschema-2/#string">xs:string</ows:DataType>
          <ows:AllowedValues>
            <ows:Value>tracks</ows:Value>
            <ows:Value>frontiers</ows:Value>
            <ows:Value>positions</ows:Value>
            <ows:Value>cells</ows:Value>
            <ows:Value>unswept</ows:Value>
            <ows:Value>waypoints</ows:Value>
            <ows:Value>assignments</ows:Value>
            <ows:Value>likelihood</ows:Value>
          </ows:AllowedValues>
          <DefaultValue>tracks</DefaultValue>
        </LiteralData>
      </Input>
    </DataInputs>
    <ProcessOutputs>
      <Output>
        <ows:Identifier>result</ows:Identifier>
        <ows:Title>Layer</ows:Title>
        <ows:Abstract>The chosen layer of the plan.</ows:Abstract>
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
