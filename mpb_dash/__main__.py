import sys

from mpb_dash.cli import main

sys.exit(main())
