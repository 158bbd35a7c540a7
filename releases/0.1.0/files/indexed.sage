R.<x_1,x_2> = PolynomialRing(GF(101), 2, order="lex")
G = [R(s) for s in [
"x_2^4+98*x_2+1",
"x_1+100*x_2^2"
]]
