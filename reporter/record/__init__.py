"""The PDF as a record: what it embeds, and how it is signed, verified and compared."""

import logging
import warnings

# We say in one line what these libraries would log in many, and their notices to each other are not for our users.
for _library in ("pypdf", "pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).addHandler(logging.NullHandler())
warnings.filterwarnings("ignore", message=".*deprecated", module="pyhanko.*")
