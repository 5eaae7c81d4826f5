<?xml version="1.0" encoding="UTF-8"?>
<!-- Each robot has its track's colour. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>positions</Name>
    <UserStyle>
      <Title>Positions</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>Robot</Title>
          <PointSymbolizer>
            <Graphic>
              <Mark>
                <WellKnownName>circle</WellKnownName>
                <Fill>
                  <CssParameter name="fill">
                    <ogc:Function name="Recode">
                      <ogc:Function name="modulo"><ogc:PropertyName>robot</ogc:PropertyName><ogc:Literal>6</ogc:Literal></ogc:Function>
                      <ogc:Literal>0</ogc:Literal><ogc:Literal>#0072b2</ogc:Literal>
                      <ogc:Literal>1</ogc:Literal><ogc:Literal>#d55e00</ogc:Literal>
                      <ogc:Literal>2</ogc:Literal><ogc:Literal>#009e73</ogc:Literal>
                      <ogc:Literal>3</ogc:Literal><ogc:Literal>#cc79a7</ogc:Literal>
                      <ogc:Literal>4</ogc:Literal><ogc:Literal>#b8860b</ogc:Literal>
                      <ogc:Literal>5</ogc:Literal><ogc:Literal>#5d3a9b</ogc:Literal>
                    </ogc:Function>
                  </CssParameter>
                </Fill>
                <Stroke>
                  <CssParameter name="stroke">#ffffff</CssParameter>
                </Stroke>
              </Mark>
              <Size>7</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
