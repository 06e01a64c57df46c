# The algorithm of queens.scm, with while loops and an array: mruby's fastest means.
N = 10

def safe?(board, row, column)
  distance = 1
  while distance <= row
    offset = board[row - distance] - column
    return false if offset == 0 || offset == distance || offset + distance == 0
    distance += 1
  end
  true
end

def solutions(board, row)
  return 1 if row == N
  column = 0
  count = 0
  while column < N
    if safe?(board, row, column)
      board[row] = column
      count += solutions(board, row + 1)
    end
    column += 1
  end
  count
end

puts solutions(Array.new(N, 0), 0)
