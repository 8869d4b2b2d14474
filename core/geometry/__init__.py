"""Finding where pipes meet roads and railways, and measuring there."""
