; The collector's pause in a heap of 16 KB that is full of live data, and the cost of a step.

; What a call of thunk takes, in thousandths of a millisecond.
(define (report label rounds unit thunk)
  (let ((start (millis)))
    (do ((i 0 (+ i 1))) ((= i rounds)) (thunk))
    (let ((each (quotient (* 1000 (- (millis) start)) rounds)))
      (for-each display (list label each unit))
      (newline))))

(define live #f)
(define (pause label data)
  (set! live (data))
  (report label 100 " us" gc)
  (set! live #f))

(pause "pause, nothing live: " (lambda () #f))
(pause "pause, 1300 pairs live: " (lambda () (iota 1300)))
(pause "pause, a vector of 970 pairs live: "
       (lambda () (do ((v (make-vector 970 0)) (i 0 (+ i 1))) ((= i 970) v)
                    (vector-set! v i (cons i i)))))

(define (count n) (if (= n 0) 0 (+ 1 (count (- n 1)))))
(report "step, a call and its return: " 100 " ns"
        (lambda () (do ((i 0 (+ i 1))) ((= i 10)) (count 99))))
