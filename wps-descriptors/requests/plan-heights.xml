<?xml version="1.0" encoding="UTF-8"?>
<!-- Two walkers on a slope that rises eastward by 1 in 10. The GeoTIFF has three by two cells. -->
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
      <ows:Identifier>elevation</ows:Identifier>
      <wps:Data><wps:ComplexData mimeType="image/tiff" encoding="base64">
        SUkqAAgAAAAQAAABAwABAAAAAwAAAAEBAwABAAAAAgAAAAIBAwABAAAAEAAAAAMBAwABAAAAAQAAAAYBAwABAAAAAQAAABEBBAABAAAA
        bgEAABUBAwABAAAAAQAAABYBAwABAAAAAgAAABcBBAABAAAADAAAABwBAwABAAAAAQAAAFMBAwABAAAAAgAAAA6DDAADAAAAzgAAAIKE
        DAAGAAAA5gAAAK+HAwAgAAAAFgEAALCHDAACAAAAVgEAALGHAgAIAAAAZgEAAAAAAAB7FK5H4XqEP3sUrkfheoQ/AAAAAAAAAAAAAAAA
        AAAAAAAAAAAAAAAAAAAAAAAAAABg5dAi2/klQMUgsHJoAUhAAAAAAAAAAAABAAEAAAAHAAAEAAABAAIAAQQAAAEAAQAACAAAAQDmEAEI
        sYcHAAAABggAAAEAjiMJCLCHAQABAAsIsIcBAAAAiG10lh2kckAAAABAplRYQVdHUyA4NHwA9AE/AooC9AE/AooC
      </wps:ComplexData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>sweepWidth</ows:Identifier>
      <wps:Data><wps:LiteralData>100</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>base</ows:Identifier>
      <wps:Data><wps:LiteralData>11.0,48.0</wps:LiteralData></wps:Data>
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
