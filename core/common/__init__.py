"""What every stage uses: units, errors, translation, progress, arrays and safe files."""
