@rem package.json starts the server with `exec`, so that the signals npm passes on reach it and not a shell.
@rem The Windows shell has no such command, so this stands in for it and runs its arguments.
@%*
