<?xml version="1.0" encoding="UTF-8"?>
<!-- Two walkers with a quarter of an hour, round the point last seen. The distances are made up for this small field. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>sweep:Plan</ows:Identifier>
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
      <ows:Identifier>center</ows:Identifier>
      <wps:Data><wps:LiteralData>11.002,48.001</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>distances</ows:Identifier>
      <wps:Data><wps:LiteralData>25%:50,50%:120,90%:300</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>sweepWidth</ows:Identifier>
      <wps:Data><wps:LiteralData>40</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>team</ows:Identifier>
      <wps:Data><wps:LiteralData>2</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>timeLimit</ows:Identifier>
      <wps:Data><wps:LiteralData>15min</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:ResponseDocument>
      <wps:Output mimeType="application/json"><ows:Identifier>tracks</ows:Identifier></wps:Output>
      <wps:Output mimeType="application/json"><ows:Identifier>assignments</ows:Identifier></wps:Output>
      <wps:Output mimeType="application/json"><ows:Identifier>likelihood</ows:Identifier></wps:Output>
      <wps:Output><ows:Identifier>summary</ows:Identifier></wps:Output>
    </wps:ResponseDocument>
  </wps:ResponseForm>
</wps:Execute>
