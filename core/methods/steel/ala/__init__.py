"""The American Lifelines Alliance's Guidelines for the Design of Buried Steel Pipe: ovality and buckling."""
