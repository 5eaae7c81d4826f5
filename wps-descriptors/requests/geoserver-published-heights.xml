<?xml version="1.0" encoding="UTF-8"?>
<!-- GeoServer only. Plans on a layer and a coverage of its demo data; put your own in their place. Leave
     http://geoserver/wfs and http://geoserver/wcs as they are: they mean this server. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1"
    xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:wfs="http://www.opengis.net/wfs">
  <ows:Identifier>sweep:Plan</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>area</ows:Identifier>
      <wps:Reference mimeType="text/xml; subtype=wfs-collection/1.0" xlink:href="http://geoserver/wfs" method="POST">
        <wps:Body>
          <wfs:GetFeature service="WFS" version="1.0.0" outputFormat="GML2"
              xmlns:sf="http://www.openplans.org/spearfish">
            <wfs:Query typeName="sf:restricted"/>
          </wfs:GetFeature>
        </wps:Body>
      </wps:Reference>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>elevation</ows:Identifier>
      <wps:Reference mimeType="image/tiff" method="GET"
          xlink:href="http://geoserver/wcs?service=WCS&amp;version=2.0.1&amp;request=GetCoverage&amp;coverageId=sf__sfdem"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>team</ows:Identifier>
      <wps:Data><wps:LiteralData>8</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>sweepWidth</ows:Identifier>
      <wps:Data><wps:LiteralData>200</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:ResponseDocument>
      <wps:Output mimeType="application/json"><ows:Identifier>tracks</ows:Identifier></wps:Output>
      <wps:Output><ows:Identifier>robots</ows:Identifier></wps:Output>
      <wps:Output><ows:Identifier>summary</ows:Identifier></wps:Output>
    </wps:ResponseDocument>
  </wps:ResponseForm>
</wps:Execute>
