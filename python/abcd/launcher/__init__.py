"""What `run.py classify` works out before it calls dbt: the vars that a file seems to need. No build imports it."""
