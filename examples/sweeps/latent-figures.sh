#!/usr/bin/env bash
# Figures 1 to 4 of the sir-latent paper, with every point certified. The ranges are ours.
# Usage: latent-figures.sh [DIRECTORY]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
out=${1:-wavecert-out/latent-figures}

figure() {
  "$root/wavecert" sweep "$root/examples/two-group-latent.toml" --out "$out/$1" "${@:2}"
}

figure 1a --vary 'd_I[1]=0.1:5:50'
figure 1b --vary 'd_L[1]=0.1:5:50'
figure 2a --vary 'beta[1][1]=0.02:1:50'
figure 2b --vary 'beta[1][2]=0.02:1:50'
figure 3a --vary 'r[1]=0.1:5:50'
figure 3b --vary 'r_L[1]=0.1:5:50'
figure 4a --vary 'tau=0.05:2.5:50' --set d_I=1.5 --set d_L=1.3
figure 4b --vary 'tau=0.05:2.5:50' --set d_I=1.3 --set d_L=1.5
figure 4c --vary 'tau=0.05:2.5:50' --set d_I=1.5 --set 'd_L=[1.7,1.3]'
figure 4d --vary 'tau=0.05:2.5:50' --set d_I=1.5 --set 'd_L=[1.3,1.7]'
