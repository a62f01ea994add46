# Build it with: rattler-build build --recipe packaging/conda --channel conda-forge
package:
  name: coevo
  version: 0.3.0

source:
  path: ../..

build:
  script: python -m pip install ./python --no-deps --no-build-isolation
  python:
    version_independent: true
    entry_points:
      - coevo = _coevo_program:main
  # The program brings its own runtime, whose libraries find each other and must keep their signatures.
  dynamic_linking:
    binary_relocation: false

requirements:
  build:
    - dotnet-sdk 10.*
  host:
    - python >=3.10
    - hatchling ==1.32.4
    - pip
  run:
    - python >=3.10
    - numpy >=1.23
    - pandas >=1.5
  ignore_run_exports:
    by_name:
      - python_abi

tests:
  - script:
      - coevo run mutualistic --generations 1000 --out run
      - python -c "import coevo; assert len(coevo.open('run').table('series')) > 0"

about:
  summary: Exact, fast simulation of individual-based coevolution models of the tangled-nature family
  license: MIT
  license_file: LICENSE
