<?xml version="1.0" encoding="UTF-8"?>
<!-- Darker where the subject is likelier: from 0.1 % in a square kilometre to 10 % in a hectare. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>likelihood</Name>
    <UserStyle>
      <Title>Where the subject may be</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>Likelihood</Title>
          <PolygonSymbolizer>
            <Fill>
              <CssParameter name="fill">
                <ogc:Function name="Interpolate">
                  <ogc:Div>
                    <ogc:PropertyName>poa</ogc:PropertyName><ogc:PropertyName>area_m2</ogc:PropertyName>
                  </ogc:Div>
                  <ogc:Literal>1e-9</ogc:Literal><ogc:Literal>#fff5eb</ogc:Literal>
                  <ogc:Literal>1e-8</ogc:Literal><ogc:Literal>#fdd0a2</ogc:Literal>
                  <ogc:Literal>1e-7</ogc:Literal><ogc:Literal>#fd8d3c</ogc:Literal>
                  <ogc:Literal>1e-6</ogc:Literal><ogc:Literal>#d94801</ogc:Literal>
                  <ogc:Literal>1e-5</ogc:Literal><ogc:Literal>#7f2704</ogc:Literal>
                  <ogc:Literal>color</ogc:Literal>
                </ogc:Function>
              </CssParameter>
              <CssParameter name="fill-opacity">0.6</CssParameter>
            </Fill>
          </PolygonSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
