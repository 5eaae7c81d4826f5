<?xml version="1.0" encoding="UTF-8"?>
<!-- A timed GPX track for each robot, as bare text. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>sweep:Export</ows:Identifier>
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
      <ows:Identifier>speed</ows:Identifier>
      <wps:Data><wps:LiteralData>0.8</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>startTime</ows:Identifier>
      <wps:Data><wps:LiteralData>2030-06-01T08:00:00Z</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>format</ows:Identifier>
      <wps:Data><wps:LiteralData>gpx</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput><ows:Identifier>result</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
