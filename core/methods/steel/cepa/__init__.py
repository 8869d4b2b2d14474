"""CEPA's surface loading method (Kiefner): the stresses in a pressurised pipe under any load on its crown."""
