"""A plan and profile of each crossing, as a permit asks for them."""
