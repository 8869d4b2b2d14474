"""Reinforced concrete pipe by the indirect design of AASHTO LRFD 12.10.4.3."""
