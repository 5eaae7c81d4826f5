<?xml version="1.0" encoding="UTF-8"?>
<!-- The probability that each fleet from 5 to 10 robots can promise, as bare JSON. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>sweep:FleetCurve</ows:Identifier>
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
      <ows:Identifier>sweepWidth</ows:Identifier>
      <wps:Data><wps:LiteralData>100</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>minRobots</ows:Identifier>
      <wps:Data><wps:LiteralData>5</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>maxRobots</ows:Identifier>
      <wps:Data><wps:LiteralData>10</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput><ows:Identifier>result</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
