"""The objects of the Python API, which `derive` exports."""
