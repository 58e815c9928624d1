"""The fast stage of a file check, and the one place for short cuts.

The sieve only ever proves that a record has no finding. What it cannot prove goes to the plain checker,
which alone words findings. It takes its verdicts from that checker too, once for each kind of field and value.
"""
