class ExchangeError(Exception):
    """An import or export was refused. The message names the file and the cause, in the user's language."""
