(* The stated facts. Each lemma spells its fact exactly as the printer does, and is used only then. *)
Definition nonnegative (I : instance) : Prop := well_formed I /\ forall i, In i (agents I) -> 0 <= cmin I i.

Lemma cmin_weak {I i} : nonnegative I -> In i (agents I) -> 0 <= cmin I i.
Proof. intros N; apply N. Qed.

Lemma cost_weak {I y i} : nonnegative I -> lottery I y -> In i (agents I) -> 0 <= cost I i y.
Proof. intros [W N] L J. pose proof (cost_bounds W L J). specialize (N i J). lra. Qed.

Lemma bounds {I} : nonnegative I -> (forall i, In i (agents I) -> cmin I i >= 0) /\ (forall y,
  lottery I y -> forall i, In i (agents I) -> cmin I i <= cost I i y /\ cost I i y <= cmax I i).
Proof. intros [W N]. split; intros; [now apply Rle_ge, N | now apply cost_bounds]. Qed.

Lemma fact_minimum_attained {I} : well_formed I -> forall i, In i (agents I) -> exists a, In a
  (alternatives I) /\ cost I i (pure a) = cmin I i.
Proof. intros; now apply cmin_attained. Qed.

Lemma fact_maximum_attained {I} : well_formed I -> forall i, In i (agents I) -> exists a, In a
  (alternatives I) /\ cost I i (pure a) = cmax I i.
Proof. intros; now apply cmax_attained. Qed.

Lemma fact_expectation {I} : well_formed I -> forall y, lottery I y -> (forall a, In a (alternatives
  I) -> prob a y >= 0) /\ sum (alternatives I) (fun a => prob a y) = 1 /\ (forall i, In i (agents I)
  -> cost I i y = sum (alternatives I) (fun a => prob a y * cost I i (pure a))).
Proof. intros W y L. split; [|split]; intros; [now apply Rle_ge, (prob_weak W) | now apply prob_total | now apply expectation]. Qed.

Lemma fact_certainty {I} : well_formed I -> forall y, lottery I y -> forall a, In a (alternatives I)
  -> prob a y <= 1 /\ (prob a y = 1 -> forall i, In i (agents I) -> cost I i y = cost I i (pure a)).
Proof.
  intros W y L a A. pose proof (prob_total W L) as T. pose proof (fun b B => prob_weak (a := b) W L B) as P.
  split; [rewrite <- T; now apply (sum_term _ (fun a => prob a y))|]. intros e i J. rewrite (expectation W L J).
  induction (alternatives I) as [|b l IH]; [easy|]. simpl in *. assert (0 <= prob b y) by auto. destruct A as [->|A].
  - rewrite (sum_ext (g := fun _ => 0)), sum_zero, e; [lra|]. intros c C. assert (0 <= prob c y) by auto.
    assert (prob c y <= sum l (fun a => prob a y)) by (apply (sum_term _ (fun a => prob a y)); auto).
    replace (prob c y) with 0; lra.
  - assert (prob a y <= sum l (fun a => prob a y)) by (apply (sum_term _ (fun a => prob a y)); auto).
    rewrite IH; auto; [replace (prob b y) with 0|]; lra.
Qed.

Lemma fact_balanced_lottery {I} : well_formed I -> forall w : nat -> R, (exists i, In i (agents I)
  /\ w i < 0) \/ (exists y, lottery I y /\ (exists t : R, (forall i, In i (agents I) -> w i * cost I
  i y <= t) /\ (forall z, lottery I z -> ((exists i, In i (agents I) /\ cost I i z > cost I i y) \/
  (forall i, In i (agents I) -> cost I i z >= cost I i y)) /\ (exists i, In i (agents I) /\ w i *
  cost I i y >= t /\ w i * cost I i z >= t)))).
Proof. exact balanced. Qed.

Lemma fact_supporting_weights {I} : well_formed I -> forall y, lottery I y -> (exists i, In i
  (agents I) /\ cost I i y <= 0) \/ (exists z, lottery I z /\ (forall i, In i (agents I) -> cost I i
  z < cost I i y)) \/ (exists w : nat -> R, (forall i, In i (agents I) -> w i >= 0) /\ sum (agents
  I) (fun i => w i * cost I i y) = n I /\ (forall z, lottery I z -> sum (agents I) (fun i => w i *
  cost I i z) >= n I)).
Proof.
  intros W y Y.
  destruct (@some_or_all _ (fun i => In i (agents I)) (fun i => cost I i y <= 0) (fun i => 0 < cost I i y)) as [|P]; [intros; lra | auto | right].
  match goal with |- ?A \/ _ => destruct (classic A) as [|none]; [auto | right] end.
  destruct (gordan (agents I) (fun i z => cost I i z - cost I i y)) with (C := lottery I) as [w [N [e h]]];
    [apply W | intros i t u v; rewrite cost_blend; lra | exact blend_lottery | eauto | |].
  - intros z Z. apply NNPP; intros k. apply none. exists z. split; trivial. intros i J. apply not_le; intros ?. apply k. exists i. split; [trivial | lra].
  - set (t := sum (agents I) (fun i => w i * cost I i y)). pose proof (n_one W). assert (0 < t).
    { destruct (sum_positive (agents I) w) as [i [J p]]; [lra|]. eapply Rlt_le_trans; [|apply sum_term, J]; cbv beta.
      - apply mul_strict; auto.
      - intros; apply mul_weak; auto using weak. }
    assert (q : n I / t * t = n I) by (field; lra). set (r := n I / t) in *. assert (0 < r) by nra.
    exists (fun i => r * w i). split; [intros i _; specialize (N i); nra | split; [|intros z k%h]];
      rewrite (sum_ext (fun i _ => Rmult_assoc _ _ _)), sum_scale; trivial.
    rewrite (sum_ext (fun i _ => Rmult_minus_distr_l _ _ _)), sum_sub in k. fold t in k. nra.
Qed.

Lemma pays_total {I} : nonnegative I -> (forall a, In a (alternatives I) -> exists i, In i (agents
  I) /\ cost I i (pure a) > 0) ->
  forall y, lottery I y -> sum (agents I) (fun i => cost I i y) > 0.
Proof.
  intros N h. pose proof (proj1 N) as W.
  apply (convex_real W Rgt ltac:(order) (affine_sum W (fun i J => affine_cost W J)) (affine_const W 0)).
  intros a A. destruct (h a A) as [i [J p]]. apply (Rlt_le_trans _ _ _ p), (sum_term _ (fun i => cost I i (pure a))); trivial.
  intros; apply cost_weak; auto using pure_lottery.
Qed.

Lemma free_somewhere {I i a} : nonnegative I -> In i (agents I) -> In a (alternatives I) -> cost I i
  (pure a) = 0 -> cmin I i = 0.
Proof. intros [W N] J A e. pose proof (cost_bounds W (pure_lottery W A) J). specialize (N i J). lra. Qed.

Lemma another {I} i : well_formed I -> 2 <= n I -> exists j, In j (agents I) /\ i <> j.
Proof.
  intros [_ [_ [N _]]]. unfold n, size. destruct N as [|a [|b l] O _]; simpl in *; try lra. intros _.
  destruct (classic (i = a)) as [->|]; [exists b | exists a]; intuition.
Qed.

Lemma link_other_rows I j r : forall i, In i (agents I) -> i = j \/ cmin (changed j r I) i = cmin I
  i /\ cmax (changed j r I) i = cmax I i /\ (forall y, lottery I y -> cost (changed j r I) i y =
  cost I i y).
Proof.
  intros i _. destruct (Nat.eq_dec i j) as [|e%Nat.eqb_neq]; [auto | right]. unfold cmin, cmax, cost. simpl. rewrite e. auto.
Qed.

Lemma link_other_rows_scaled I j k : forall i, In i (agents I) -> i = j \/ cmin (scaled j k I) i =
  cmin I i /\ cmax (scaled j k I) i = cmax I i /\ (forall y, lottery I y -> cost (scaled j k I) i y
  = cost I i y).
Proof.
  intros i _. destruct (Nat.eq_dec i j) as [|e%Nat.eqb_neq]; [auto | right]. change (scaled j k I) with (rescaled (fun i => if Nat.eqb i j then k else 1) I).
  rewrite cmin_rescaled, cmax_rescaled; [repeat split; intros; rewrite ?cost_rescaled|..]; rewrite e; lra.
Qed.

Lemma link_scaled_row_scaled I j k : 0 < k -> exists k : R, k > 0 /\ cmin (scaled j k I) j = k *
  cmin I j /\ cmax (scaled j k I) j = k * cmax I j /\ (forall y, lottery I y -> cost (scaled j k I)
  j y = k * cost I j y).
Proof.
  exists k. change (scaled j k I) with (rescaled (fun i => if Nat.eqb i j then k else 1) I).
  rewrite cmin_rescaled, cmax_rescaled; [repeat split; intros; rewrite ?cost_rescaled|..]; rewrite ?Nat.eqb_refl; lra.
Qed.

Lemma fact_weighted_optimum {I} : well_formed I -> forall w : nat -> R, exists a, In a (alternatives
  I) /\ (forall y, lottery I y -> sum (agents I) (fun i => w i * cost I i (pure a)) <= sum (agents
  I) (fun i => w i * cost I i y)).
Proof.
  intros W w. set (f := fun y => sum (agents I) (fun i => w i * cost I i y)).
  destruct (minimum_spec (alternatives I) (fun a => f (pure a))) as [L [a [A e]]].
  - destruct (some_alternative W) as [a h]. intros e; now rewrite e in h.
  - exists a. split; trivial. rewrite <- e in L. revert L.
    exact (convex_real W Rle ltac:(order) (affine_const W _) (affine_sum W (fun i J => affine_mul (w i) (affine_cost W J)))).
Qed.

Lemma fact_weighted_improvement {I} : well_formed I -> forall w : nat -> R, forall y, lottery I y ->
  exists z, lottery I z /\ (forall i, In i (agents I) -> w i * cost I i z <= w i * cost I i y) /\
  (forall v, lottery I v -> (exists i, In i (agents I) /\ w i * cost I i v > w i * cost I i z) \/
  (forall i, In i (agents I) -> w i * cost I i v >= w i * cost I i z)).
Proof.
  intros W w y Y. set (g := fun i y => w i * cost I i y).
  assert (G : forall i, In i (agents I) -> continuous I (g i)).
  { intros. apply continuous_mul; [apply continuous_const | now apply continuous_cost]. }
  pose proof (closed_forall (fun i J => closed_le (G i J) (continuous_const I (g i y)))) as C.
  destruct (least_exists (continuous_sum G) C) as [z [Z [B low]]]; [exists y; auto with real|].
  exists z. split; trivial. split; [exact B|]. intros v V.
  destruct (@some_or_all _ (fun i => In i (agents I)) (fun i => g i v > g i z) (fun i => g i v <= g i z))
    as [|h]; [intros; lra | auto | right].
  intros i J. apply Rle_ge, not_lt; intros k. apply low. exists v. split; [trivial | split; [|now apply (sum_lt _ _ _ i)]].
  intros j K. exact (Rle_trans _ _ _ (h j K) (B j K)).
Qed.

Lemma fact_weighted_leximin {I} : well_formed I -> forall w : nat -> R, exists y, lottery I y /\
  (exists t : R, (forall i, In i (agents I) -> w i * cost I i y <= t) /\ (forall z, lottery I z ->
  (exists i, In i (agents I) /\ w i * cost I i z >= t) /\ ((exists i, In i (agents I) /\ w i * cost
  I i z > w i * cost I i y) \/ (forall i, In i (agents I) -> w i * cost I i z >= w i * cost I i
  y)))).
Proof.
  intros W w. set (g := fun i y => w i * cost I i y). set (f := fun y => maximum (agents I) (fun i => g i y)).
  assert (G : forall i, In i (agents I) -> continuous I (g i)).
  { intros. apply continuous_mul; [apply continuous_const | now apply continuous_cost]. }
  pose proof (continuous_maximum G : continuous I f) as C. destruct (least_anywhere W C) as [x [X best]].
  destruct (least_exists (continuous_sum G) (closed_le C (continuous_const I (f x)))) as [y [Y [b low]]]; [exists x; auto with real|].
  pose proof (forth (maximum_below false (proj1 W)) b) as B. exists y. split; trivial. exists (f x). split; [exact B|]. intros z Z. split.
  - destruct (forth (below_maximum false (proj1 W) (f := fun i => g i z) (c := f x))) as [i [J h]]; [apply not_lt; eauto|].
    exists i. split; [trivial | exact (Rle_ge _ _ h)].
  - destruct (@some_or_all _ (fun i => In i (agents I)) (fun i => g i z > g i y) (fun i => g i z <= g i y))
      as [|h]; [intros; lra | auto | right].
    intros i J. apply Rle_ge, not_lt; intros k. apply low. exists z. split; [trivial | split; [|now apply (sum_lt _ _ _ i)]].
    apply (maximum_below false (proj1 W)). intros j K. exact (Rle_trans _ _ _ (h j K) (B j K)).
Qed.

Lemma prob_pure_cases {I a} : well_formed I -> In a (alternatives I) -> forall b, In b (alternatives I)
  -> a = b /\ prob b (pure a) = 1 \/ ~ (a = b) /\ prob b (pure a) = 0.
Proof.
  intros W A. pose proof (pure_lottery W A) as L. pose proof (prob_pure W A) as e.
  intros b B. destruct (classic (a = b)) as [<-|d]; [now left | right; split; [exact d|]]. pose proof (prob_weak W L B).
  enough (prob a (pure a) + prob b (pure a) <= 1) by lra. rewrite <- (prob_total W L).
  pose proof (fun c C => prob_weak (a := c) W L C) as P. pose proof (fun l => sum_term l (fun c => prob c (pure a))) as T.
  induction (alternatives I) as [|c l IH]; [easy|]. simpl in *. assert (0 <= prob c (pure a)) by auto.
  assert (Q : forall c, In c l -> 0 <= prob c (pure a)) by auto.
  destruct A as [->|A], B as [B|B]; [easy | pose proof (T l b Q B) | subst; pose proof (T l a Q A) | pose proof (IH A B Q)]; lra.
Qed.

Lemma fact_point_mass {I} : well_formed I -> forall a, In a (alternatives I) -> exists y, lottery I y
  /\ prob a y = 1 /\ sum (alternatives I) (fun b => when (prob b y > 0) 1) = 1 /\ (forall b, In b
  (alternatives I) -> a = b /\ prob b y = 1 \/ ~ (a = b) /\ prob b y = 0).
Proof.
  intros W a A. exists (pure a). pose proof (pure_lottery W A) as L.
  split; [exact L | split; [exact (prob_pure W A) | split; [|exact (prob_pure_cases W A)]]].
  etransitivity; [|exact (prob_total W L)]. apply sum_ext; intros b B.
  destruct (prob_pure_cases W A b B) as [[_ ->]|[_ ->]]; decisions.
Qed.

Lemma fact_short_step {I} : well_formed I -> forall y, lottery I y -> forall z, lottery I z ->
  forall d : R, d <= 0 \/ (exists v, lottery I v /\ (forall i, In i (agents I) -> cost I i y - d <
  cost I i v /\ cost I i v < cost I i y + d /\ (cost I i y < cost I i v /\ cost I i v < cost I i z
  \/ cost I i y > cost I i v /\ cost I i v > cost I i z \/ cost I i y = cost I i v /\ cost I i v =
  cost I i z)) /\ (sum (agents I) (fun i => cost I i z - cost I i y) >= 0 \/ sum (agents I) (fun i
  => cost I i v - cost I i y) < 0) /\ (sum (agents I) (fun i => cost I i z - cost I i y) <= 0 \/ sum
  (agents I) (fun i => cost I i v - cost I i y) > 0)).
Proof.
  intros _ y Y z Z d. destruct (Rle_lt_dec d 0) as [|D]; [now left | right].
  set (g := fun i => cost I i z - cost I i y). set (s := sum (agents I) (fun i => Rabs (g i))).
  assert (0 <= s) by (apply sum_weak; auto using Rabs_pos).
  assert (e : d / (2 * d + s) * (2 * d + s) = d) by (field; lra). set (t := d / (2 * d + s)) in *.
  assert (0 < t) by nra. assert (t < 1) by nra.
  assert (M : forall i, cost I i (blend t y z) - cost I i y = t * g i) by (intros; rewrite cost_blend; unfold g; lra).
  exists (blend t y z). split; [apply blend_lottery; trivial; lra | split].
  - intros i J. pose proof (sum_term _ (fun i => Rabs (g i)) i (fun _ _ => Rabs_pos _) J : Rabs (g i) <= s).
    pose proof (Rle_abs (g i)). pose proof (Rle_abs (- g i)). rewrite Rabs_Ropp in *. specialize (M i).
    assert (cost I i z = cost I i y + g i) by (unfold g; lra). split; [nra | split; [nra|]].
    destruct (Rtotal_order (g i) 0) as [|[|]]; [right; left | right; right | left]; split; nra.
  - rewrite (sum_ext (fun i _ => M i)), sum_scale. fold g.
    split; destruct (Rtotal_order (sum (agents I) g) 0) as [|[|]]; (left; lra) || (right; nra).
Qed.
