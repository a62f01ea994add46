# What builds, checks and tests the Python package: micromamba create --file python/environment.yml --prefix FOLDER
channels:
  - conda-forge
dependencies:
  - biopython=1.88
  - hatchling=1.32.4
  - ipykernel=7.4.0
  - matplotlib-base=3.11.2
  - mypy=1.20.0
  - nbclient=0.11.0
  - networkx=3.7
  - numpy=2.5.4
  - pandas=3.0.6
  - pandas-stubs=3.0.0.260204
  - pip=26.2.1
  - powershell=7.6.6
  - pytest=9.1.1
  - python=3.13.16
  - python-igraph=1.0.0
  - ruff=0.16.9
  - salib=1.5.2
  - scikit-learn=1.9.1
