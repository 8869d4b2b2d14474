"""Files and layers as plain sources, without their libraries."""
