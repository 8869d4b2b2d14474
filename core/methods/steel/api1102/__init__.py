"""API RP 1102, 7th edition: steel pipelines crossing railroads and highways."""
