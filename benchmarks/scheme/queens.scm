; Counts the ways to place ten queens. queens.rb is the same algorithm.
(define n 10)

(define (safe? column placed)
  (let check ((placed placed) (distance 1))
    (or (null? placed)
        (let ((offset (- (car placed) column)))
          (and (not (= offset 0))
               (not (= offset distance))
               (not (= (+ offset distance) 0))
               (check (cdr placed) (+ distance 1)))))))

(define (solutions placed row)
  (if (= row n)
      1
      (let try ((column 0) (count 0))
        (cond ((= column n) count)
              ((safe? column placed)
               (try (+ column 1) (+ count (solutions (cons column placed) (+ row 1)))))
              (else (try (+ column 1) count))))))

(display (solutions '() 0))
(newline)
