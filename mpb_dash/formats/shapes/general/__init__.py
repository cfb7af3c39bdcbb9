"""The shapes that belong to no platform. They go by what cells hold, and then by header words."""
