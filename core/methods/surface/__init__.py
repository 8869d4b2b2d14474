"""The pressure that soil and traffic put on a pipe of any material. It is no method; methods share it."""
