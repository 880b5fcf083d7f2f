(* The list k names each element of l once. *)
Definition listing {A} (l k : list A) : Prop := Permutation l k /\ NoDup k.

Fixpoint every {A} (P : A -> Prop) (l : list A) : Prop :=
  match l with [] => True | a :: rest => P a /\ every P rest end.

Fixpoint some {A} (P : A -> Prop) (l : list A) : Prop :=
  match l with [] => False | a :: rest => P a \/ some P rest end.

Lemma forall_list {A} {l : list A} {P : A -> Prop} : (forall a, In a l -> P a) <-> every P l.
Proof. induction l; simpl; [|rewrite <- IHl]; intuition (subst; auto). Qed.

Lemma exists_list {A} {l : list A} {P : A -> Prop} : (exists a, In a l /\ P a) <-> some P l.
Proof. induction l; [firstorder | rewrite exists_cons, IHl; reflexivity]. Qed.

Lemma listed_iff {A} {l k : list A} (e : listing l k) a : In a l <-> In a k.
Proof. split; apply Permutation_in; [|symmetry]; apply e. Qed.

Lemma listed_forall {A} {l k : list A} (e : listing l k) {P : A -> Prop} : (forall a, In a l -> P a) <-> every P k.
Proof. rewrite <- forall_list. split; intros h a ?%(listed_iff e); auto. Qed.

Lemma listed_exists {A} {l k : list A} (e : listing l k) {P : A -> Prop} : (exists a, In a l /\ P a) <-> some P k.
Proof. rewrite <- exists_list. split; intros [a [?%(listed_iff e)]]; eauto. Qed.

Lemma listed_in {l k : list nat} (e : listing l k) j : Nat.ltb j (length k) = true -> In (nth j k O) l.
Proof. intros h%Nat.ltb_lt. now apply (listed_iff e), nth_In. Qed.

Lemma listed_some {A} {l k : list A} (e : listing l k) : Nat.ltb 0 (length k) = true -> l <> [].
Proof. intros h ->. destruct e as [->%Permutation_nil _]. discriminate. Qed.

Lemma listed_apart {l k : list nat} (e : listing l k) i j :
  (Nat.ltb i (length k) && Nat.ltb j (length k) && negb (Nat.eqb i j))%bool = true -> ind (nth i k O = nth j k O) = 0.
Proof.
  intros [[a%Nat.ltb_lt b%Nat.ltb_lt]%andb_prop c%Bool.negb_true_iff%Nat.eqb_neq]%andb_prop.
  decisions. destruct c. now apply (proj1 (NoDup_nth k O) (proj2 e)).
Qed.

Lemma listed_sum {A} {l k : list A} (e : listing l k) f : sum l f = sum k f.
Proof. destruct e as [e _]. induction e; simpl; lra. Qed.

Lemma listed_product {A} {l k : list A} (e : listing l k) f : product l f = product k f.
Proof. destruct e as [e _]. induction e; simpl; rewrite ?IHe; lra. Qed.

Lemma minimum_below s {A} {l : list A} (h : l <> []) {f c} : below s (minimum l f) c <-> exists a, In a l /\ below s (f a) c.
Proof.
  destruct (minimum_spec l f) as [L [a [k e]]]; trivial.
  split; [exists a; now rewrite e | intros [b [?%L]]; destruct s; simpl in *; lra].
Qed.

Lemma below_minimum s {A} {l : list A} (h : l <> []) {f c} : below s c (minimum l f) <-> forall a, In a l -> below s c (f a).
Proof.
  destruct (minimum_spec l f) as [L [a [k e]]]; trivial.
  split; [intros ? b ?%L; destruct s; simpl in *; lra | rewrite <- e; auto].
Qed.

Lemma below_maximum s {A} {l : list A} (h : l <> []) {f c} : below s c (maximum l f) <-> exists a, In a l /\ below s c (f a).
Proof.
  destruct (maximum_spec l f) as [L [a [k e]]]; trivial.
  split; [exists a; now rewrite e | intros [b [?%L]]; destruct s; simpl in *; lra].
Qed.

Lemma maximum_below s {A} {l : list A} (h : l <> []) {f c} : below s (maximum l f) c <-> forall a, In a l -> below s (f a) c.
Proof.
  destruct (maximum_spec l f) as [L [a [k e]]]; trivial.
  split; [intros ? b ?%L; destruct s; simpl in *; lra | rewrite <- e; auto].
Qed.

Lemma listed_minimum {A} {l k : list A} (e : listing l k) f : minimum l f = minimum k f.
Proof.
  destruct k as [|a k]; [destruct e as [->%Permutation_sym%Permutation_nil _]; trivial|].
  pose proof (listed_some e eq_refl) as h. assert (a :: k <> []) as g by discriminate.
  apply Rle_antisym; [apply (below_minimum false g) | apply (below_minimum false h)];
    intros b ?%(listed_iff e); now apply minimum_spec.
Qed.

Lemma listed_maximum {A} {l k : list A} (e : listing l k) f : maximum l f = maximum k f.
Proof. now rewrite !maximum_minimum, (listed_minimum e). Qed.

Lemma plus_swap u v w : u +' (v +' w) = v +' (u +' w).
Proof. destruct u, v, w; simpl; trivial; f_equal; lra. Qed.

Lemma guarded_listed {A} {l k : list A} (e : listing l k) u {f P M U} :
  guarded (fold_left (fun s a => s +' u a) k (Finite 0)) f P M U -> guarded (sum' l u) f P M U.
Proof.
  replace (sum' l u) with (fold_left (fun s a => s +' u a) k (Finite 0)); trivial.
  assert (sum' l u = sum' (rev k) u) as ->.
  { assert (Permutation l (rev k)) as p by (rewrite <- Permutation_rev; apply e). clear e.
    induction p; simpl; try congruence. apply plus_swap. }
  rewrite <- (fold_left_rev_right (fun a s => s +' u a)). induction (rev k) as [|a r IH]; simpl; trivial.
  rewrite IH. destruct (u a), (sum' r u); simpl; trivial; f_equal; lra.
Qed.

Lemma select_nil {A} (P : A -> Prop) : select P [] = [].
Proof. trivial. Qed.

Lemma select_keep {A} (P : A -> Prop) a {l k} : ind (P a) = 1 -> select P l = k -> select P (a :: l) = a :: k.
Proof. simpl; intros h <-; decisions. Qed.

Lemma select_drop {A} (P : A -> Prop) a {l k} : ind (P a) = 0 -> select P l = k -> select P (a :: l) = k.
Proof. simpl; intros h <-; decisions. Qed.

Lemma listed_select {A} {l k k' : list A} {P} : listing l k -> select P k = k' -> listing (select P l) k'.
Proof.
  intros [p N] <-. split; [clear N | now apply NoDup_filter].
  induction p; simpl; repeat destruct decide; eauto using Permutation.
Qed.

Lemma listed_first {A} {l : list A} {j} : NoDup l -> In j l -> exists k, listing l (j :: k).
Proof.
  intros N [u [v ->]]%in_split. exists (u ++ v). split; [now rewrite Permutation_middle | now rewrite Permutation_middle].
Qed.

Lemma listed_length {A} {l k : list A} z : listing l k -> size l = IZR z -> length k = Z.to_nat z.
Proof. intros [p _]. rewrite size_length, INR_IZR_INZ, (Permutation_length p). intros <-%eq_IZR. lia. Qed.

Lemma listed_order {l k : list nat} (e : listing l k) (order : list nat) :
  (Nat.eqb (length order) (length k) && forallb (fun j => existsb (Nat.eqb j) order) (seq 0 (length k)))%bool = true ->
  listing l (map (fun j => nth j k O) order).
Proof.
  intros [a%Nat.eqb_eq b]%andb_prop. rewrite forallb_forall in b.
  assert (Permutation k (map (fun j => nth j k O) order)) as p.
  { apply NoDup_Permutation_bis; [apply e | rewrite map_length; lia|].
    intros x [j [J <-]]%(In_nth _ _ O). apply (in_map (fun j => nth j k O)).
    specialize (b j ltac:(apply in_seq; lia)). now apply existsb_exists in b as [i [h ->%Nat.eqb_eq]]. }
  split; rewrite <- p; apply e.
Qed.

(* The coalition of the agents at some places of a list. *)
Definition among (k places : list nat) (i : nat) : Prop := exists j, In j places /\ nth_error k j = Some i.

Lemma among_ind {l k : list nat} (e : listing l k) places j : Nat.ltb j (length k) = true ->
  ind (among k places (nth j k O)) = if existsb (Nat.eqb j) places then 1 else 0.
Proof.
  intros J%Nat.ltb_lt. rewrite (ind_iff (Q := existsb (Nat.eqb j) places = true)); [destruct existsb; decisions; easy|].
  rewrite existsb_exists. split; intros [i [h g]]; exists i; split; trivial.
  - apply Nat.eqb_eq, (proj1 (NoDup_nth_error k) (proj2 e)); trivial. rewrite g. now apply nth_error_nth'.
  - apply Nat.eqb_eq in g as <-. now apply nth_error_nth'.
Qed.

Definition agree (k : list nat) (S T : nat -> Prop) : Prop := every (fun i => ind (S i) = ind (T i)) k.

Lemma agree_refl k S : agree k S S.
Proof. now apply (forth forall_list). Qed.

Lemma agree_sides {I k S T} : listing (agents I) k -> agree k S T -> inside I S = inside I T /\ outside I S = outside I T.
Proof. intros e h. pose proof (back (listed_forall e) h) as g. split; apply select_ext; intros i ?%g; decisions. Qed.

Lemma agree_move {I k} (e : listing (agents I) k) (P : list nat -> list nat -> Prop) S T :
  agree k S T -> P (inside I S) (outside I S) -> P (inside I T) (outside I T).
Proof. now intros [<- <-]%(agree_sides e). Qed.

Lemma nobody {I k S} : listing (agents I) k -> every (fun i => ind (S i) = 0) k -> coalition I S -> False.
Proof. intros e h [i [J s]]. apply (back (listed_forall e) h) in J. decisions. Qed.

Fixpoint subsets (l : list nat) : list (list nat) :=
  match l with [] => [[]] | a :: rest => map (cons a) (subsets rest) ++ subsets rest end.
Lemma select_subset P l : In (select P l) (subsets l).
Proof. induction l; simpl; [auto|]. apply in_or_app. destruct decide; auto using in_map. Qed.

Fixpoint pairwise {A B} (P : A -> B -> Prop) (l : list A) (k : list B) : Prop :=
  match l, k with [], [] => True | a :: l, b :: k => P a b /\ pairwise P l k | _, _ => False end.

Lemma listed_coalitions {I k} (e : listing (agents I) k) (P : list nat -> list nat -> Prop) all Ts :
  (forallb (fun p => match p with [] => true | _ => if in_dec (list_eq_dec Nat.eq_dec) p all then true else false end)
    (subsets (seq 0 (length k))) && forallb (fun p => Nat.ltb (hd (length k) p) (length k)) all)%bool = true ->
  pairwise (fun p T => agree k (among k p) T) all Ts ->
  (exists S, coalition I S /\ P (inside I S) (outside I S)) <-> some (fun T => P (inside I T) (outside I T)) Ts.
Proof.
  intros [C N]%andb_prop A. rewrite forallb_forall in C, N.
  assert (some (fun T => P (inside I T) (outside I T)) Ts <-> some (fun p => P (inside I (among k p)) (outside I (among k p))) all) as ->.
  { clear C N. revert Ts A. induction all as [|p all IH]; intros [|T Ts]; simpl; try tauto.
    intros [[-> ->]%(agree_sides e) ->%IH]. tauto. }
  rewrite <- exists_list. split.
  - intros [S [[i [J s]] h]]. set (p := select (fun j => S (nth j k O)) (seq 0 (length k))).
    assert (M : forall i, In i k -> S i <-> among k p i).
    { intros a K. split; [destruct (In_nth _ _ O K) as [j [L <-]]; exists j | intros [j [[_ g]%in_select <-%(nth_error_nth _ _ O)]]; trivial].
      split; [apply in_select; split; [apply in_seq; lia | trivial] | now apply nth_error_nth']. }
    exists p. split; [|revert h; apply (agree_move e), (forth forall_list); intros; now apply ind_iff, M].
    specialize (C p (select_subset _ _)). apply M in s as [j [g _]]; [|now apply (listed_iff e)].
    destruct p; [easy | now destruct in_dec].
  - intros [p [L%N h]]. exists (among k p). split; trivial. destruct p as [|j p]; simpl in L; [now rewrite Nat.ltb_irrefl in L|].
    exists (nth j k O). split; [now apply (listed_in e) | exists j; split; [now left | now apply nth_error_nth', Nat.ltb_lt]].
Qed.

(* A function, from one value for each listed argument. *)
Definition choices {B} (k : list nat) (Q : (nat -> B) -> Prop) : Prop :=
  NoDup k -> exists f, forall g, (forall a, In a k -> g a = f a) -> Q g.

Lemma choice_none {B} (b : B) : choices [] (fun _ : nat -> B => True).
Proof. now exists (fun _ => b). Qed.

Lemma choice_step {B k} {P : B -> Prop} {Q} a : (exists v, P v) -> choices k Q -> choices (a :: k) (fun f => P (f a) /\ Q f).
Proof.
  intros [v p] h [O N]%NoDup_cons_iff. destruct (h N) as [f F]. exists (fun c => if decide (c = a) then v else f c).
  intros g G. split; [rewrite G by (now left) | apply F; intros c C; rewrite G by (now right)]; decisions. now subst.
Qed.

Lemma listed_choice {B l k} {Q : (nat -> B) -> Prop} : listing l k -> choices k Q -> exists f, Q f.
Proof. intros [_ N] h. destruct (h N) as [f F]. eauto. Qed.

(* AM-GM for a list of triples (u, v, u / v). *)
Lemma listed_mean (l : list (R * R * R)) :
  let fault := some (fun p => fst (fst p) < 0 \/ snd (fst p) <= 0) l in
  let gain := product l (fun p => fst (fst p)) - product l (fun p => snd (fst p)) in
  let excess := sum l (fun p => snd p - 1) in
  every (fun p => snd (fst p) = 0 \/ snd p * snd (fst p) = fst (fst p)) l ->
  (fault \/ gain < 0 \/ 0 <= excess) /\ (fault \/ gain <= 0 \/ 0 < excess).
Proof.
  cbv zeta. rewrite <- forall_list, <- exists_list. intros h.
  destruct (mean_inequality l (fun p => fst (fst p)) (fun p => snd (fst p)) snd) as [[p [k ?]]|]; [|split; right; lra].
  specialize (h p k). split; left; exists p; split; trivial; lra.
Qed.

Lemma unit_ratio a : 1 = 0 \/ a * 1 = a.
Proof. lra. Qed.

Lemma reciprocal_mean (l : list (R * R)) :
  let whole := sum l fst in
  whole <= 0 \/ some (fun p => fst p < 0 \/ size l * fst p * snd p < whole) l \/ 1 < product l snd \/
  every (fun p => size l * fst p = whole) l.
Proof.
  intros t. rewrite <- forall_list, <- exists_list. destruct (Rle_dec t 0); [auto | right].
  destruct (@some_or_all _ (fun p => In p l) (fun p => fst p < 0 \/ size l * fst p * snd p < t)
    (fun p => 0 <= fst p /\ t <= size l * fst p * snd p)) as [|h]; [intros; lra | auto | right].
  assert (0 <= size l) by (apply sum_weak; intros; lra). assert (0 < / t) by (apply Rinv_0_lt_compat; lra).
  assert (E : t * / t = 1) by (field; lra). set (r := fun p : R * R => size l * / t * fst p).
  assert (P : forall p, In p l -> 0 <= r p) by (intros p []%h; unfold r; repeat apply mul_weak; lra).
  destruct (product_exp l r P) as [k|k]; [left | right; intros p e%k; unfold r in e].
  - rewrite sum_sub in k. unfold r in k at 2. rewrite sum_scale in k. fold t (size l) in k.
    replace (_ - _) with 0 in k by (field; lra). rewrite exp_0 in k. pose proof (product_weak l r P).
    assert (1 <= product l r * product l snd); [|destruct (Rle_dec 0 (product l snd)); nra].
    rewrite <- product_mul, <- (product_one l). apply product_le. intros p []%h. unfold r. nra.
  - rewrite <- (Rmult_1_r t), <- e. field; lra.
Qed.

(* Each sum is at least 0, and above 0 if a term is; or else one of them has a faulty term. *)
Lemma sum_signs {A} (l : list A) (pairs : list ((A -> R) * (A -> R))) :
  (exists a, In a l /\ some (fun p => fst p a < 0 \/ 0 < fst p a /\ snd p a < 0) pairs) \/
  every (fun p => 0 <= sum l (fun a => fst p a * snd p a) /\
    (0 < sum l (fun a => fst p a * snd p a) \/ forall a, In a l -> fst p a <= 0 \/ snd p a <= 0)) pairs.
Proof.
  induction pairs as [|p pairs [[a []]|]]; simpl; [auto | eauto|].
  destruct (sum_sign l (fst p) (snd p)) as [[a []]|]; eauto.
Qed.
