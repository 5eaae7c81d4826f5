<?xml version="1.0" encoding="UTF-8"?>
<!-- Ground that was left out of the plan: purple if it is too steep, grey for the next shift, and else red. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>unswept</Name>
    <UserStyle>
      <Title>Unswept ground</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>Not searched</Title>
          <PolygonSymbolizer>
            <Fill>
              <CssParameter name="fill">
                <ogc:Function name="Recode">
                  <ogc:PropertyName>reason</ogc:PropertyName>
                  <ogc:Literal>clearance</ogc:Literal><ogc:Literal>#d7191c</ogc:Literal>
                  <ogc:Literal>minGap</ogc:Literal><ogc:Literal>#d7191c</ogc:Literal>
                  <ogc:Literal>unreachable</ogc:Literal><ogc:Literal>#d7191c</ogc:Literal>
                  <ogc:Literal>slope</ogc:Literal><ogc:Literal>#7b3294</ogc:Literal>
                  <ogc:Literal>time</ogc:Literal><ogc:Literal>#999999</ogc:Literal>
                </ogc:Function>
              </CssParameter>
              <CssParameter name="fill-opacity">0.5</CssParameter>
            </Fill>
            <Stroke>
              <CssParameter name="stroke">
                <ogc:Function name="Recode">
                  <ogc:PropertyName>reason</ogc:PropertyName>
                  <ogc:Literal>clearance</ogc:Literal><ogc:Literal>#d7191c</ogc:Literal>
                  <ogc:Literal>minGap</ogc:Literal><ogc:Literal>#d7191c</ogc:Literal>
                  <ogc:Literal>unreachable</ogc:Literal><ogc:Literal>#d7191c</ogc:Literal>
                  <ogc:Literal>slope</ogc:Literal><ogc:Literal>#7b3294</ogc:Literal>
                  <ogc:Literal>time</ogc:Literal><ogc:Literal>#999999</ogc:Literal>
                </ogc:Function>
              </CssParameter>
              <CssParameter name="stroke-width">0.5</CssParameter>
            </Stroke>
          </PolygonSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
