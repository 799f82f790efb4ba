# Languages without a file of their own show this one.
- url: pid:guide
- url: colophon
