<?xml version="1.0" encoding="UTF-8"?>
<!-- Each stretch is labelled with its number of robots. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>frontiers</Name>
    <UserStyle>
      <Title>Frontiers</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>Frontier</Title>
          <LineSymbolizer>
            <Stroke>
              <CssParameter name="stroke">#444444</CssParameter>
              <CssParameter name="stroke-width">0.8</CssParameter>
            </Stroke>
          </LineSymbolizer>
          <TextSymbolizer>
            <Label><ogc:PropertyName>robots</ogc:PropertyName></Label>
            <Halo>
              <Radius>1.5</Radius>
            </Halo>
          </TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
