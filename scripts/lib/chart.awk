# Draws lines of job, peer and ratio as bars on a logarithmic axis, in SVG.

function x(ratio) { return 470 + 130 * log(ratio) / log(10) }

BEGIN { FS = "\t" }

{ label[NR] = $1 " <tspan fill=\"#666\">against " $2 "</tspan>"; ratios[NR] = $3 }

END {
  height = 20 * NR + 60
  printf "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 860 %d\" font-family=\"sans-serif\" font-size=\"12\">\n", height
  print "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>"
  printf "<text x=\"%d\" y=\"18\" font-weight=\"bold\">How many times as fast strandseek is</text>\n", x(1)
  for (tick = 1; tick <= 100; tick *= 10) {
    printf "<path d=\"M%d 26V%d\" stroke=\"#ccc\"/>", x(tick), height - 26
    printf "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">%dx</text>\n", x(tick), height - 10, tick
  }
  for (i = 1; i <= NR; i++) {
    y = 20 * i + 20
    end = x(ratios[i])
    printf "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%s</text>", (end < x(1) ? end : x(1)) - 8, y + 4, label[i]
    printf "<path d=\"M%d %dH%d\" stroke=\"#0072B2\" stroke-width=\"13\"/>", x(1), y, end
    printf "<text x=\"%d\" y=\"%d\">%.1f</text>\n", (end < x(1) ? x(1) : end) + 5, y + 4, ratios[i]
  }
  print "</svg>"
}
