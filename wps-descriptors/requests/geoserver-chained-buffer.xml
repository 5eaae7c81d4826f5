<?xml version="1.0" encoding="UTF-8"?>
<!-- GeoServer only. Feeds the tracks to its buffer process, to show the strip that each robot sees. The tracks are
     in UTM, so that the distance is in metres. Leave http://geoserver/wps as it is: it means this server. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>vec:BufferFeatureCollection</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>features</ows:Identifier>
      <wps:Reference mimeType="text/xml; subtype=wfs-collection/1.0" xlink:href="http://geoserver/wps" method="POST">
        <wps:Body>
          <wps:Execute service="WPS" version="1.0.0">
            <ows:Identifier>sweep:Layer</ows:Identifier>
            <wps:DataInputs>
              <wps:Input>
                <ows:Identifier>area</ows:Identifier>
                <wps:Data><wps:ComplexData mimeType="application/json"><![CDATA[
                  {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "Field"},
                    "geometry": {"type": "Polygon", "coordinates":
                      [[[11.0, 48.0], [11.006, 48.0], [11.006, 48.0026], [11.0, 48.0026], [11.0, 48.0]]]}}]}
                ]]></wps:ComplexData></wps:Data>
              </wps:Input>
              <wps:Input>
                <ows:Identifier>obstacles</ows:Identifier>
                <wps:Data><wps:ComplexData mimeType="application/json"><![CDATA[
                  {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "Pond"},
                    "geometry": {"type": "Polygon", "coordinates":
                      [[[11.002, 48.0011], [11.003, 48.001], [11.004, 48.0011], [11.003, 48.0012], [11.002, 48.0011]]]}}]}
                ]]></wps:ComplexData></wps:Data>
              </wps:Input>
              <wps:Input>
                <ows:Identifier>sensor</ows:Identifier>
                <wps:Data><wps:LiteralData>disc</wps:LiteralData></wps:Data>
              </wps:Input>
              <wps:Input>
                <ows:Identifier>sweepWidth</ows:Identifier>
                <wps:Data><wps:LiteralData>50</wps:LiteralData></wps:Data>
              </wps:Input>
              <wps:Input>
                <ows:Identifier>outputCrs</ows:Identifier>
                <wps:Data><wps:LiteralData>EPSG:32632</wps:LiteralData></wps:Data>
              </wps:Input>
              <wps:Input>
                <ows:Identifier>layer</ows:Identifier>
                <wps:Data><wps:LiteralData>tracks</wps:LiteralData></wps:Data>
              </wps:Input>
            </wps:DataInputs>
            <wps:ResponseForm>
              <wps:RawDataOutput mimeType="text/xml; subtype=wfs-collection/1.0"><ows:Identifier>result</ows:Identifier></wps:RawDataOutput>
            </wps:ResponseForm>
          </wps:Execute>
        </wps:Body>
      </wps:Reference>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>distance</ows:Identifier>
      <wps:Data><wps:LiteralData>25</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="application/json"><ows:Identifier>result</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
