"""One module for each subcommand of `mpb-dash`."""
