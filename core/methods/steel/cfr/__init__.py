"""49 CFR 192.105 (gas) and 195.106 (liquids)."""
