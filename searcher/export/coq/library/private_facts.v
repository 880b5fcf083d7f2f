Definition on_private (I : instance) : Prop := well_formed I /\ (forall i, In i (agents I) -> forall
  b, In b (columns I) -> entry I i b > 0).

Definition on_private_goods (I : instance) : Prop := well_formed I /\ (forall i, In i (agents I) ->
  forall g, In g (columns I) -> entry I i g >= 0) /\ (forall i, In i (agents I) -> exists g, In g
  (columns I) /\ entry I i g > 0) /\ (forall g, In g (columns I) -> exists i, In i (agents I) /\
  entry I i g > 0).

Definition weak_entries (I : instance) : Prop :=
  well_formed I /\ forall i b, In i (agents I) -> In b (columns I) -> 0 <= entry I i b.

Lemma entry_weak_private {I i b} : on_private I -> In i (agents I) -> In b (columns I) -> 0 <= entry I i b.
Proof. intros D J B. now apply weak, D. Qed.

Lemma entry_weak_private_goods {I i b} : on_private_goods I -> In i (agents I) -> In b (columns I)
  -> 0 <= entry I i b.
Proof. intros [_ [h _]] J B. now apply Rge_le, h. Qed.

Lemma weak_private {I} : on_private I -> weak_entries I.
Proof. intros D; split; [apply D | intros; now apply entry_weak_private]. Qed.

Lemma weak_private_goods {I} : on_private_goods I -> weak_entries I.
Proof. intros D; split; [apply D | intros; now apply entry_weak_private_goods]. Qed.

Lemma share_bounds {I y i b} : lottery I y -> In i (agents I) -> In b (columns I) -> 0 <= share i b y <= 1.
Proof. intros L J B. now apply (weight_bounds (p := (i, b)) L), in_prod. Qed.

Lemma spending {I} : weak_entries I -> forall y, lottery I y -> forall b, In b (columns I) -> forall
  i, In i (agents I) -> share i b y * entry I i b >= 0 /\ share i b y * entry I i b <= entry I i b.
Proof. intros [_ E] y L b B i J. pose proof (share_bounds L J B). specialize (E i b J B). nra. Qed.

Lemma weak_nonnegative {I} : weak_entries I -> nonnegative I.
Proof.
  intros E. pose proof (proj1 E) as W. split; trivial. intros i J. destruct (cmin_attained i W) as [a [A%(pure_lottery W) <-]].
  apply sum_weak; intros b B. now apply Rge_le, (spending E _ A b B i J).
Qed.

Lemma nonnegative_private {I} : on_private I -> nonnegative I.
Proof. intros D; apply weak_nonnegative, weak_private, D. Qed.

Lemma nonnegative_private_goods {I} : on_private_goods I -> nonnegative I.
Proof. intros D; apply weak_nonnegative, weak_private_goods, D. Qed.

Lemma everything {I i} : well_formed I -> In i (agents I) ->
  exists a, In a (alternatives I) /\ forall j, cost I j (pure a) = ind (j = i) * sum (columns I) (fun b => entry I j b).
Proof.
  intros W J. destruct (assignment I (fun _ j => j = i)) as [a [A h]]; [eauto|]. exists a. split; trivial.
  intros j. rewrite <- sum_scale. apply sum_ext; intros b B. now destruct (holder W A B) as [k [_ [->%h ->]]].
Qed.

Lemma cmax_total {I i} : weak_entries I -> In i (agents I) -> cmax I i = sum (columns I) (fun b =>
  entry I i b).
Proof.
  intros E J. pose proof (proj1 E) as W. apply Rle_antisym.
  - destruct (cmax_attained i W) as [a [A%(pure_lottery W) <-]]. apply sum_le; intros b B. apply (spending E _ A b B i J).
  - destruct (everything W J) as [a [A%(pure_lottery W) h]]. pose proof (cost_bounds W A J) as k. rewrite h, ind_refl in k. lra.
Qed.

Lemma all_to_one {I} : weak_entries I -> forall i, In i (agents I) -> exists a, In a (alternatives
  I) /\ cost I i (pure a) = cmax I i /\ (forall j, In j (agents I) -> ~ (j = i) -> cost I j (pure a)
  = 0).
Proof.
  intros E i J. destruct (everything (proj1 E) J) as [a [A h]]. exists a.
  repeat split; trivial; intros; rewrite h, ?cmax_total by trivial; decisions.
Qed.

Lemma bundles {I} : weak_entries I -> (forall i, In i (agents I) -> cmax I i = sum (columns I) (fun
  b => entry I i b)) /\ (forall y, lottery I y -> (forall b, In b (columns I) -> sum (agents I) (fun
  i => share i b y) = 1 /\ (forall i, In i (agents I) -> share i b y >= 0)) /\ (forall i, In i
  (agents I) -> cost I i y = sum (columns I) (fun b => share i b y * entry I i b))).
Proof.
  split; [intros; now apply cmax_total|]. intros y L. split; trivial. intros b [h e]%L. split; [exact e | intros; now apply Rle_ge, h].
Qed.

Lemma zero_minimum {I} : weak_entries I -> 2 <= n I -> forall i, In i (agents I) -> cmin I i = 0.
Proof.
  intros E many i J. destruct (another i (proj1 E) many) as [j [[a [A [_ k]]]%(all_to_one E) e]].
  apply (free_somewhere (weak_nonnegative E) J A); auto.
Qed.

Lemma cmax_strict {I i} : weak_entries I -> In i (agents I) -> (exists b, In b (columns I) /\ entry
  I i b > 0) -> 0 < cmax I i.
Proof. intros E J [b [B p]]. rewrite cmax_total by trivial. apply (Rlt_le_trans _ _ _ p), sum_term; trivial. intros; now apply E. Qed.

Lemma cmax_strict_private {I i} : on_private I -> In i (agents I) -> 0 < cmax I i.
Proof.
  intros D J. apply (cmax_strict (weak_private D) J). destruct D as [[b B]%some_item h]. eauto.
Qed.

Lemma cmax_strict_private_goods {I i} : on_private_goods I -> In i (agents I) -> 0 < cmax I i.
Proof. intros D J. apply (cmax_strict (weak_private_goods D) J). destruct D as [_ [_ [h _]]]. auto. Qed.

Lemma differs_private {I i} : on_private I -> 2 <= n I -> In i (agents I) -> cmin I i < cmax I i.
Proof. intros D many J. rewrite zero_minimum; auto using weak_private, cmax_strict_private. Qed.

Lemma fact_bounds_private {I} : on_private I -> (forall i, In i (agents I) -> cmin I i >= 0) /\
  (forall y, lottery I y -> forall i, In i (agents I) -> cmin I i <= cost I i y /\ cost I i y <=
  cmax I i).
Proof. intros D; apply bounds, nonnegative_private, D. Qed.

Lemma fact_zero_minimum_private {I} : on_private I -> 2 <= n I -> forall i, In i (agents I) -> cmin I i = 0.
Proof. intros D; apply zero_minimum, weak_private, D. Qed.

Lemma fact_all_to_one_private {I} : on_private I -> forall i, In i (agents I) -> exists a, In a
  (alternatives I) /\ cost I i (pure a) = cmax I i /\ (forall j, In j (agents I) -> ~ (j = i) ->
  cost I j (pure a) = 0).
Proof. intros D; apply all_to_one, weak_private, D. Qed.

Lemma fact_bundles_private {I} : on_private I -> (forall i, In i (agents I) -> cmax I i = sum
  (columns I) (fun b => entry I i b)) /\ (forall y, lottery I y -> (forall b, In b (columns I) ->
  sum (agents I) (fun i => share i b y) = 1 /\ (forall i, In i (agents I) -> share i b y >= 0)) /\
  (forall i, In i (agents I) -> cost I i y = sum (columns I) (fun b => share i b y * entry I i b))).
Proof. intros D; apply bundles, weak_private, D. Qed.

Lemma fact_spending_private {I} : on_private I -> forall y, lottery I y -> forall b, In b (columns
  I) -> forall i, In i (agents I) -> share i b y * entry I i b >= 0 /\ share i b y * entry I i b <=
  entry I i b.
Proof. intros D; apply spending, weak_private, D. Qed.

Lemma fact_bounds_private_goods {I} : on_private_goods I -> (forall i, In i (agents I) -> cmin I i
  >= 0) /\ (forall y, lottery I y -> forall i, In i (agents I) -> cmin I i <= cost I i y /\ cost I i
  y <= cmax I i).
Proof. intros D; apply bounds, nonnegative_private_goods, D. Qed.

Lemma fact_zero_minimum_private_goods {I} : on_private_goods I -> 2 <= n I -> forall i, In i (agents
  I) -> cmin I i = 0.
Proof. intros D; apply zero_minimum, weak_private_goods, D. Qed.

Lemma fact_all_to_one_private_goods {I} : on_private_goods I -> forall i, In i (agents I) -> exists
  a, In a (alternatives I) /\ cost I i (pure a) = cmax I i /\ (forall j, In j (agents I) -> ~ (j =
  i) -> cost I j (pure a) = 0).
Proof. intros D; apply all_to_one, weak_private_goods, D. Qed.

Lemma fact_bundles_private_goods {I} : on_private_goods I -> (forall i, In i (agents I) -> cmax I i
  = sum (columns I) (fun b => entry I i b)) /\ (forall y, lottery I y -> (forall b, In b (columns I)
  -> sum (agents I) (fun i => share i b y) = 1 /\ (forall i, In i (agents I) -> share i b y >= 0))
  /\ (forall i, In i (agents I) -> cost I i y = sum (columns I) (fun b => share i b y * entry I i
  b))).
Proof. intros D; apply bundles, weak_private_goods, D. Qed.

Lemma fact_spending_private_goods {I} : on_private_goods I -> forall y, lottery I y -> forall b, In
  b (columns I) -> forall i, In i (agents I) -> share i b y * entry I i b >= 0 /\ share i b y *
  entry I i b <= entry I i b.
Proof. intros D; apply spending, weak_private_goods, D. Qed.

Lemma fact_nobody_indifferent_private {I} : on_private I -> 2 <= n I -> forall i, In i (agents I) ->
  cmin I i < cmax I i.
Proof. intros; now apply differs_private. Qed.

Lemma fact_something_valued_private_goods {I} : on_private_goods I -> forall i, In i (agents I) ->
  cmax I i > 0.
Proof. intros; now apply cmax_strict_private_goods. Qed.

Lemma fact_someone_pays_private {I} : on_private I -> forall y, lottery I y -> exists i, In i
  (agents I) /\ cost I i y > 0.
Proof.
  intros D y L. destruct (some_item (proj1 D)) as [b B]. destruct (sum_positive (agents I) (fun i => y i b)) as [i [J p]].
  - rewrite (proj2 (L b B)); lra.
  - exists i. split; trivial. eapply Rlt_le_trans; [|apply sum_term, B]; cbv beta; [apply mul_strict; [trivial | now apply D]|].
    intros c C. apply Rge_le, (spending (weak_private D) y L c C i J).
Qed.

Lemma fact_nothing_free_private {I} : on_private I -> forall y, lottery I y -> sum (agents I) (fun i
  => cost I i y) > 0.
Proof.
  intros D. apply (pays_total (nonnegative_private D)). intros a A. apply (fact_someone_pays_private D), pure_lottery; [apply D | trivial].
Qed.

Lemma fact_integral {I} : well_formed I -> forall a, In a (alternatives I) -> forall b, In b
  (columns I) -> forall i, In i (agents I) -> share i b (pure a) = 0 /\ share i b (pure a) * entry I
  i b = 0 \/ share i b (pure a) = 1 /\ share i b (pure a) * entry I i b = entry I i b.
Proof. intros _ a _ b _ i _. unfold share, pure. decisions. Qed.

Lemma fact_chores_cost_private {I} : on_private I -> forall i, In i (agents I) -> forall b, In b
  (columns I) -> entry I i b > 0.
Proof. intros D; apply D. Qed.

Lemma fact_goods_valued_private_goods {I} : on_private_goods I -> forall b, In b (columns I) -> sum
  (agents I) (fun i => entry I i b) > 0 /\ (forall i, In i (agents I) -> entry I i b >= 0).
Proof.
  intros [_ [h [_ k]]] b B. split; auto. destruct (k b B) as [i [J p]].
  apply (Rlt_le_trans _ _ _ p), (sum_term _ (fun i => entry I i b)); auto with real.
Qed.

Lemma sole_share {I y i b} : on_private I -> lottery I y -> In i (agents I) ->
  (forall j, In j (agents I) -> ~ (j = i) -> cost I j y = 0) -> In b (columns I) -> y i b = 1.
Proof.
  intros D L J h B. pose proof (weak_private D) as E.
  rewrite <- (proj2 (L b B)), <- (sum_same (fun j => y j b) (distinct_agents (proj1 D)) J).
  apply sum_ext; intros j K. decisions. pose proof (proj2 D j K b B). pose proof (proj1 (L b B) j K).
  assert (y j b * entry I j b <= cost I j y) as k; [|rewrite h in k by trivial; nra].
  apply (sum_term _ (fun b => y j b * entry I j b)); trivial. intros c C. apply Rge_le, (spending E y L c C j K).
Qed.

Lemma fact_sole_holder_private {I} : on_private I -> forall y, lottery I y -> forall i, In i (agents
  I) -> (forall j, In j (agents I) -> ~ (j = i) -> cost I j y = 0) -> cost I i y = cmax I i.
Proof.
  intros D y L i J h. rewrite (cmax_total (weak_private D) J). apply sum_ext; intros b B.
  rewrite (sole_share D L J h B). lra.
Qed.

Lemma fact_sole_outcome_private {I} : on_private I -> forall y, lottery I y -> forall i, In i (agents
  I) -> (forall j, In j (agents I) -> ~ (j = i) -> cost I j y = 0) -> exists a, In a (alternatives I)
  /\ prob a y = 1.
Proof.
  intros D y L i J h. destruct (assignment I (fun _ j => j = i)) as [a [A e]]; [eauto|].
  exists a. split; trivial. rewrite <- (product_one a). apply product_ext; intros [b j] k. simpl.
  rewrite (e b j k). apply (sole_share D L J h). apply in_assignments in A as [<- _]. exact (in_map fst _ _ k).
Qed.

Lemma best_assignment {I} (f : nat -> nat -> R) : well_formed I -> exists a, In a (alternatives I) /\
  forall b, In b (columns I) -> forall i, In i (agents I) -> share i b (pure a) = 0 \/ forall j, In
  j (agents I) -> f i b <= f j b.
Proof.
  intros W. destruct (assignment I (fun b i => forall j, In j (agents I) -> f i b <= f j b)) as [a [A h]].
  - intros b _. destruct (minimum_spec (agents I) (fun i => f i b)) as [L [i [J e]]]; [apply W|]. exists i. now rewrite e.
  - exists a. split; trivial. intros b _ i _. unfold share, pure, when. destruct decide; auto.
Qed.

Lemma fact_weighted_assignment {I} : well_formed I -> forall w : nat -> R, exists a, In a
  (alternatives I) /\ (forall b, In b (columns I) -> forall i, In i (agents I) -> share i b (pure a)
  = 0 \/ (forall j, In j (agents I) -> w i * entry I i b <= w j * entry I j b)).
Proof. intros W w. apply (best_assignment (fun i b => w i * entry I i b) W). Qed.

Lemma fact_cheapest_assignment {I} : well_formed I -> exists a, In a (alternatives I) /\ (forall b,
  In b (columns I) -> forall i, In i (agents I) -> share i b (pure a) = 0 \/ (forall j, In j (agents
  I) -> entry I i b <= entry I j b)).
Proof. apply (best_assignment (entry I)). Qed.

Lemma fact_dearest_assignment {I} : well_formed I -> exists a, In a (alternatives I) /\ (forall b,
  In b (columns I) -> forall i, In i (agents I) -> share i b (pure a) = 0 \/ (forall j, In j (agents
  I) -> entry I i b >= entry I j b)).
Proof.
  intros W. destruct (best_assignment (fun i b => 0 - entry I i b) W) as [a [A h]]. exists a. split; trivial.
  intros b B i J. destruct (h b B i J) as [|k]; [auto | right; intros j ?%k; lra].
Qed.

Lemma best_price {I y b} d : lottery I y -> In b (columns I) -> (forall j, In j (agents I) -> 0 <= d j) ->
  0 < sum (agents I) (fun j => share j b y * d j) \/
  sum (agents I) (fun j => share j b y * d j) = 0 /\ forall j, In j (agents I) -> share j b y = 0 \/ d j = 0.
Proof.
  intros L B h. assert (P : forall j, In j (agents I) -> 0 <= share j b y * d j) by (intros; apply mul_weak; auto; now apply L).
  destruct (sum_weak _ _ P) as [|e]; [auto | right]. split; [auto|]. intros j J.
  pose proof (sum_term _ _ j P J). specialize (P j J). apply Rmult_integral. lra.
Qed.

Lemma price_gap {I y b} c : lottery I y -> In b (columns I) ->
  sum (agents I) (fun j => share j b y * entry I j b) = c + sum (agents I) (fun j => share j b y * (entry I j b - c)).
Proof.
  intros L B. rewrite (sum_ext (fun j _ => Rmult_minus_distr_l _ _ _)), sum_sub, sum_scale_right.
  unfold share. rewrite (proj2 (L b B)). lra.
Qed.

Lemma fact_chore_prices_private {I} : on_private I -> forall y, lottery I y -> forall b, In b
  (columns I) -> forall i, In i (agents I) -> (forall j, In j (agents I) -> entry I i b <= entry I j
  b) -> sum (agents I) (fun j => share j b y * entry I j b) > entry I i b /\ (exists j, In j (agents
  I) /\ share j b y * entry I j b > 0 /\ entry I j b > entry I i b) \/ sum (agents I) (fun j =>
  share j b y * entry I j b) = entry I i b /\ (forall j, In j (agents I) -> share j b y * entry I j
  b = 0 \/ entry I j b = entry I i b).
Proof.
  intros D y L b B i J h. rewrite (price_gap (entry I i b) L B).
  destruct (best_price (fun j => entry I j b - entry I i b) L B) as [p|[e k]]; [intros j ?%h; lra | left | right]; (split; [lra|]).
  - apply sum_positive in p as [j [K p]]. exists j. pose proof (share_bounds L K B). pose proof (proj2 D j K b B).
    specialize (h j K). assert (0 < share j b y) by nra. repeat split; trivial; nra.
  - intros j [->|]%k; lra.
Qed.

Lemma fact_good_prices_private_goods {I} : on_private_goods I -> forall y, lottery I y -> forall b,
  In b (columns I) -> forall i, In i (agents I) -> (forall j, In j (agents I) -> entry I i b >=
  entry I j b) -> sum (agents I) (fun j => share j b y * entry I j b) < entry I i b \/ sum (agents
  I) (fun j => share j b y * entry I j b) = entry I i b /\ (forall j, In j (agents I) -> share j b y
  * entry I j b = 0 \/ entry I j b = entry I i b).
Proof.
  intros D y L b B i J h. rewrite (price_gap (entry I i b) L B).
  rewrite (sum_ext (g := fun j => -1 * (share j b y * (entry I i b - entry I j b)))), sum_scale by (intros; lra).
  destruct (best_price (fun j => entry I i b - entry I j b) L B) as [p|[e k]]; [intros j ?%h; lra | lra | right].
  split; [lra | intros j [->|]%k; lra].
Qed.

Lemma link_other_items I j r : forall i, In i (agents I) -> forall b, In b (columns I) -> i = j \/
  entry (changed j r I) i b = entry I i b.
Proof. intros i _ b _. simpl. destruct (Nat.eqb_spec i j); auto. Qed.

Lemma link_other_items_scaled I j k : forall i, In i (agents I) -> forall b, In b (columns I) -> i =
  j \/ entry (scaled j k I) i b = entry I i b.
Proof. intros i _ b _. simpl. destruct (Nat.eqb_spec i j); [auto | right; lra]. Qed.

Lemma link_scaled_items_scaled I j k : 0 < k -> forall b, In b (columns I) -> entry (scaled j k I) j
  b * cmax I j = entry I j b * cmax (scaled j k I) j.
Proof.
  intros K b _. change (scaled j k I) with (rescaled (fun i => if Nat.eqb i j then k else 1) I).
  rewrite cmax_rescaled; simpl; rewrite Nat.eqb_refl; lra.
Qed.
