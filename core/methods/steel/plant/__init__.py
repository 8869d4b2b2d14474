"""Steel pipe under crawlers, wheels and mats, by CEPA's stresses and ALA's ring checks."""
