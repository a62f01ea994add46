"""``python -m coevo`` is the command, for those whose PATH lacks the scripts of pip."""

from _coevo_program import main

main()
