struct Worker {
    int unused;
};
