"""What an outcome means, with one folder for each question that users ask.

A folder keeps its findings, which are plain data, beside the sentences that word them. A module of
sentences has a name that ends in `sentences`, and no module of findings imports one.
"""
