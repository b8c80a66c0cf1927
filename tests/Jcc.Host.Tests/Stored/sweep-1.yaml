plant: { A: 1.25 }
