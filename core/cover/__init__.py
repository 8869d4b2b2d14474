"""Cover from depth surveys, and from the pipe's levels under the ground's."""
