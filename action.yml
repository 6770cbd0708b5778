name: hullcheck
description: Check convex hull, Delaunay and polytope code, and keep the reports
branding:
  icon: box
  color: blue
inputs:
  args:
    description: What follows "hullcheck". Quotes group words, and nothing is expanded
    default: check
  working-directory:
    description: The folder of the config file
    default: .
  reports:
    description: The folder to upload, from the working directory
    default: hullcheck-out
  artifact:
    description: The name of the upload, which each job of a matrix must have its own of. Empty for none
    default: hullcheck
outputs:
  exit-code:
    description: That of hullcheck. The step fails unless it is 0
    value: ${{ steps.run.outputs.exit-code }}
runs:
  using: composite
  steps:
    - id: run
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        HULLCHECK_ARGS: ${{ inputs.args }}
      run: node "$GITHUB_ACTION_PATH/scripts/action.mjs"
    - if: always() && inputs.artifact != '' && steps.run.outputs.folder != ''
      uses: actions/upload-artifact@v7
      with:
        name: ${{ inputs.artifact }}
        path: ${{ steps.run.outputs.folder }}/${{ inputs.reports }}
        if-no-files-found: ignore
