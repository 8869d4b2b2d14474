"""Steel pipe: API RP 1102 and the federal formulas as one method, with its remedies."""
