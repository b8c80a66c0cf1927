"""The exceptions and the warning of this package."""


class JccError(Exception):
    """Jcc could not do the work. The message is Jcc's own."""


class InputError(JccError, ValueError):
    """A scenario, an option, a fault or a setting is not valid."""


class CommandNotFoundError(JccError):
    """The ``jcc`` command is not installed. The message says how to install it."""


class JccWarning(UserWarning):
    """Jcc has a result, but you should know something about it, such as that the loop diverged."""
