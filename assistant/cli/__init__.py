"""The `coupling-assistant` command."""

from assistant.cli.backup import backup
from assistant.cli.batch import batch
from assistant.cli.catalogs import catalogs
from assistant.cli.failures import ExplainingGroup
from assistant.cli.part import part
from assistant.cli.purge import purge
from assistant.cli.select import select
from assistant.cli.serve import serve
from assistant.cli.staff import staff

COMMANDS = (
    backup,
    batch,
    catalogs,
    part,
    purge,
    select,
    serve,
    staff,
)

main = ExplainingGroup(
    "coupling-assistant",
    COMMANDS,
    help="Selects industrial shaft couplings and fills in the makers' forms.",
    epilog="Settings are environment variables that start with ASSISTANT_.",
    context_settings={"help_option_names": ["-h", "--help"]},
)
