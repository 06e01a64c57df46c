; The task of Queens.mfrp. A board is a list: the column of each row's queen.

(define size 5)

; Where the search goes on from. Each instance of the resource has its own.
(define latest '())

(define (safe? column placed)
  (let check ((placed placed) (distance 1))
    (or (null? placed)
        (and (not (= column (car placed)))
             (not (= (abs (- column (car placed))) distance))
             (check (cdr placed) (+ distance 1))))))

; Backtracking, with the queens placed so far in a list, the lowest row first.
(define (search placed column)
  (cond ((= (length placed) size) placed)
        ((= column size) (retreat placed))
        ((safe? column placed) (search (cons column placed) 0))
        (else (search placed (+ column 1)))))

; Moves the last queen on. After the last solution, the search starts again.
(define (retreat placed)
  (if (null? placed)
      (search '() 0)
      (search (cdr placed) (+ (car placed) 1))))

(define (Next)
  (set! latest (retreat latest))
  (reverse latest))
