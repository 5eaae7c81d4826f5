<?xml version="1.0" encoding="UTF-8"?>
<!-- Two walkers from a base outside the field, whose east half is a wood. The factors are examples, not doctrine. -->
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
      <ows:Identifier>zones</ows:Identifier>
      <wps:Data><wps:ComplexData mimeType="application/json"><![CDATA[
        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"kind": "wood"},
          "geometry": {"type": "Polygon", "coordinates":
            [[[11.003, 47.999], [11.008, 47.999], [11.008, 48.004], [11.003, 48.004], [11.003, 47.999]]]}}]}
      ]]></wps:ComplexData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>zoneTable</ows:Identifier>
      <wps:Data><wps:LiteralData>wood:0.5:0.6</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>edge</ows:Identifier>
      <wps:Data><wps:LiteralData>open</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>unreachable</ows:Identifier>
      <wps:Data><wps:LiteralData>skip</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>base</ows:Identifier>
      <wps:Data><wps:LiteralData>10.998,48.001</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>sweepWidth</ows:Identifier>
      <wps:Data><wps:LiteralData>100</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>team</ows:Identifier>
      <wps:Data><wps:LiteralData>2</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:ResponseDocument>
      <wps:Output mimeType="application/json"><ows:Identifier>tracks</ows:Identifier></wps:Output>
      <wps:Output><ows:Identifier>summary</ows:Identifier></wps:Output>
    </wps:ResponseDocument>
  </wps:ResponseForm>
</wps:Execute>
